const messages = { menu: { quit: "Beenden" } };
export { messages as default };
