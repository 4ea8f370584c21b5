export default { key: "home", content: {} };
