// `npm test` installs these programs from conda-forge here, on a machine that has micromamba.
export const TOOLS = ['rclone', 'mailpit']
export const TOOLS_FOLDER = 'node_modules/.cache/tools'
