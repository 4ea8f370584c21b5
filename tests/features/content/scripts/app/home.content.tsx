import { t as translate, enu, insert, Locales, type Dictionary } from "intlayer";
import * as intlayer from "intlayer";
import { BRAND, common } from "./shared";

const steps = ["un", "deux"];

export default {
  key: "home",
  content: {
    ...common,
    title: translate({ [Locales.FRENCH]: `Bienvenue sur ${BRAND}`, en: "Welcome to " + BRAND }),
    steps: steps.join(", "),
    cars: enu({ "0": "aucune", ">=1": insert("{{count}} en tout") }),
    greet: (name: string) => `Salut ${name}`,
    open: intlayer.cond({ true: "ouvert", false: "fermé" }),
    version: process.env.CARGO_PKG_NAME,
    note: <p className="note">Un <b>mot</b> &amp; {"un autre"}</p>,
  },
} satisfies Dictionary;
