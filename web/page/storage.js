// The user's preferences. A browser may refuse storage altogether; they then last for the visit.

const KEY = "viewchain.preferences";

/** @returns {string} */
export function preferences() {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} json */
export function keepPreferences(json) {
  try {
    localStorage.setItem(KEY, json);
  } catch (error) {
    console.info("viewchain could not keep its preferences:", error);
  }
}
