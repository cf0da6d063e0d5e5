// The axes that figures of several packages share.
import type { Axis } from './figure.js';

export const ALTITUDE_AXIS: Axis = { label: 'Altitude', unit: 'km' };
export const LATITUDE_AXIS: Axis = { label: 'Latitude', unit: '° N' };
export const LONGITUDE_AXIS: Axis = { label: 'Longitude', unit: '° E' };
export const TIME_AXIS: Axis = { label: 'Time', unit: 'UTC', scale: 'time' };
export const DATE_AXIS: Axis = { label: 'Date (UTC)', scale: 'time' };
