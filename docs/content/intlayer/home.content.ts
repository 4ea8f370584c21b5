import { enu, insert, t, type Dictionary } from "intlayer";

export default {
  key: "home",
  content: {
    title: t({ en: "Welcome", fr: "Bienvenue" }),
    cars: enu({ "0": t({ en: "No cars", fr: "Aucune voiture" }), fallback: insert("{{count}} 🚗") }),
  },
} satisfies Dictionary;
