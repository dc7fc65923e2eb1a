export const CASE_EXTENSIONS = ['evenhand', 'json'];
export const WORKBOOK_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'ods', 'fods'];
/** XML spreadsheets and web pages. */
export const MARKUP_EXTENSIONS = ['xml', 'html', 'htm'];
/** A file with one of these holds a network, wherever it was opened from. */
export const NETWORK_EXTENSIONS = ['graph', 'metis', 'mtx', 'edges', 'edgelist'];
/** A sheet, unless a network was asked for. */
export const TEXT_EXTENSIONS = ['csv', 'tsv', 'txt'];
