declare module 'virtual:coordinate-systems' {
  const catalogue: import('./listed').Catalogue;
  export default catalogue;
}
