import { SETTINGS_KEY } from '../progress/settings.ts';
import { PREFIX } from '../progress/store.ts';

/** A script that runs before the first paint, so that a chosen theme never flashes the other one. */
export const APPLY_THEME = `try{const{theme}=JSON.parse(localStorage.getItem('${PREFIX}${SETTINGS_KEY}'));if(theme)document.documentElement.dataset.theme=theme}catch{}`;
