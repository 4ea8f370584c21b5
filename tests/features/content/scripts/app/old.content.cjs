const { t } = require("intlayer");

module.exports = { key: "old", content: { bye: t({ fr: "Adieu", en: "Farewell" }) } };
