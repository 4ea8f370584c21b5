import { Locales, type IntlayerConfig } from "intlayer";

const config: IntlayerConfig = {
  internationalization: { locales: [Locales.FRENCH, Locales.ENGLISH], defaultLocale: Locales.FRENCH },
};

export default config;
