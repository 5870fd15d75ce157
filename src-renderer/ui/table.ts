export interface Column {
  id: string;
  label: string;
  /** A CSS grid track. Without one, the column shares what is left. */
  width?: string;
  numeric?: boolean;
  sortable?: boolean;
  explanation?: string;
}

export interface Sort {
  column: string;
  descending: boolean;
}
