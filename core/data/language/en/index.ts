// One line for each topic. Its name begins the keys of its messages, as in `common.list`.
export { common } from './common';
