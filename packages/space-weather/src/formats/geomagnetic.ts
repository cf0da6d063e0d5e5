import { fullYear } from '@thermosphere/units';
import { calendarDay } from './calendar.js';
import type { Format } from './format.js';
import { forEachLine, forEachRow } from './lines.js';

/** The World Data Centre's layout, of Kyoto's files and of JB2008's DSTFILE. Fields of four columns run together. */
export const wdcDst: Format = {
  title: 'Hourly Dst (WDC layout)',
  holds: ['dst'],
  recognises: (head) => /^DST[ \d]{4}\*[ \d]\d/m.test(head),
  read(text, into) {
    const dst = into.column('dst');
    forEachLine(text, (line) => {
      if (!line.text.startsWith('DST')) return;
      line.requireWidth(116);
      const [century, year] = [line.fixed(14, 2), line.fixed(3, 2)];
      const day = calendarDay(
        century >= 19 ? 100 * century + year : fullYear(year),
        line.fixed(5, 2),
        line.fixed(8, 2),
      );
      const base = 100 * (line.fixed(16, 4) || 0);
      for (let hour = 0; hour < 24; hour++) dst.set(24 * day + hour, base + line.fixed(20 + 4 * hour, 4));
    });
  },
};

/** `Kp_ap_Ap_SN_F107_*.txt`, a row for each day. Kp is left unread: each ap stands for exactly one. */
export const gfzDaily: Format = {
  title: 'GFZ Kp, ap and F10.7',
  holds: ['f107', 'f107Adjusted', 'ap', 'sunspotNumber'],
  recognises: (head) => /^\d{4} \d\d \d\d +\d+ +\d+\.5 +\d+ +\d+( +-?\d\.\d{3}){8} /m.test(head),
  read(text, into) {
    const [ap3h, ...daily] = into.columns('ap3h', 'ap', 'sunspotNumber', 'f107', 'f107Adjusted');
    forEachRow(text, 27, (row) => {
      const day = calendarDay(row.number(0), row.number(1), row.number(2));
      for (let i = 0; i < 8; i++) ap3h.set(8 * day + i, row.number(15 + i));
      for (let i = 0; i < daily.length; i++) daily[i].set(day, row.number(23 + i));
    });
  },
};
