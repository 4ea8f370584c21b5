export default { menu: { quit: "Quit" } };
