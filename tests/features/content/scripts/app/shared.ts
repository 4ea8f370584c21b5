export const BRAND = "Dictum";
export const common = { close: "×" } as const;
