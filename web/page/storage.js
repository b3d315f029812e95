// Preferences, progress and a draft lesson. A browser may refuse storage altogether; they then last for the visit.

/**
 * @param {string} name
 * @returns {string}
 */
export function kept(name) {
  try {
    return localStorage.getItem(`viewchain.${name}`) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} name
 * @param {string} text
 * @returns {boolean} whether it could be kept
 */
export function keep(name, text) {
  try {
    localStorage.setItem(`viewchain.${name}`, text);
    return true;
  } catch (error) {
    console.info(`viewchain could not keep its ${name}:`, error);
    return false;
  }
}
