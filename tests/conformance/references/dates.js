// i18next's `datetime`, on flat catalogues called `<locale>.json`.

import i18next from "i18next";
import { serve } from "./serve.js";

await serve(({ files }) => {
  const resources = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name.replace(".json", ""), { translation: JSON.parse(text) }]),
  );
  const instance = i18next.createInstance();
  instance.init({ resources, initAsync: false, load: "currentOnly", interpolation: { escapeValue: false } });
  return ({ key, locale, arguments: { d } }) => {
    // A `Date` has no zone. That of the text, as in `…+01:00[Europe/Paris]`, stands for the reader's.
    const [instant, zone = "UTC"] = d.split(/[[\]]/);
    process.env.TZ = zone;
    // Each formatter keeps the zone that it was made in, and i18next keeps them by their options.
    return String(instance.t(key, { lng: locale, d: new Date(instant), formatParams: { d: { zone } } }));
  };
});
