export const RUN_FIX = 'Run "doctor --fix".';
