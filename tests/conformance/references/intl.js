// The formats that i18next hands to `Intl`, on flat catalogues called `<locale>.json`.

import i18next from "i18next";
import { serve } from "./serve.js";

await serve(({ files }) => {
  const resources = Object.entries(files).map(([name, text]) => [name.replace(".json", ""), { translation: JSON.parse(text) }]);
  const instance = i18next.createInstance();
  instance.init({ resources: Object.fromEntries(resources), initAsync: false, interpolation: { escapeValue: false } });
  return ({ key, locale, arguments: given }) => String(instance.t(key, { ...given, lng: locale }));
});
