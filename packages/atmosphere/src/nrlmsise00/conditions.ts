import { Angle, Legendre } from '../physics/harmonics.js';
import { Place } from '../physics/place.js';
import { PER_DAY, PER_DEGREE, PER_HOUR, PER_SECOND, REFERENCE_FLUX } from './constants.js';

/** The inputs of one evaluation, in the model's own units, and the basis functions that all expansions share. */
export class Conditions extends Place {
  /** F10.7 of the day before, and its centred 81-day mean, sfu. */
  flux = NaN;
  meanFlux = NaN;
  /** Daily Ap alone; or ap now, 3, 6 and 9 hours ago, and its means over 12-33 and 36-57 hours ago. */
  readonly ap = new Float64Array(6);

  /** The day's flux less the mean, and the mean less 150. */
  dailyExcess = NaN;
  meanExcess = NaN;
  readonly legendre = new Legendre();
  readonly latitude = new Angle();
  readonly longitude = new Angle();
  readonly annual = new Angle();
  readonly semiannual = new Angle();
  readonly diurnal = new Angle();
  readonly semidiurnal = new Angle();
  readonly terdiurnal = new Angle();
  readonly universalTime = new Angle();
  /** Universal time plus twice the longitude. */
  readonly universalTimeLongitude = new Angle();
  private readonly twiceLongitude = new Angle();
  private dayOfSeasons = NaN;

  /** Brings the basis functions up to date with the inputs. */
  update(): void {
    this.dailyExcess = this.flux - this.meanFlux;
    this.meanExcess = this.meanFlux - REFERENCE_FLUX;
    if (this.dayOfYear !== this.dayOfSeasons) {
      this.dayOfSeasons = this.dayOfYear;
      this.annual.set(PER_DAY * this.dayOfYear);
      this.semiannual.setToSum(this.annual, this.annual);
    }
    this.latitude.set(PER_DEGREE * this.latitudeDeg);
    this.longitude.set(PER_DEGREE * this.longitudeDeg);
    this.diurnal.set(PER_HOUR * this.localHour);
    this.universalTime.set(PER_SECOND * this.secondOfDay);
    this.legendre.moveTo(this.latitude);
    this.semidiurnal.setToSum(this.diurnal, this.diurnal);
    this.terdiurnal.setToSum(this.semidiurnal, this.diurnal);
    this.twiceLongitude.setToSum(this.longitude, this.longitude);
    this.universalTimeLongitude.setToSum(this.universalTime, this.twiceLongitude);
  }
}
