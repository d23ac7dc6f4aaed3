/** Complex arithmetic. It is defined a layer below, where the reference kernels need it too. */
export * from '../../native/math/complex.ts';
