// The cells that processes sit in. Every other column is half a cell lower, so that long edges pass between cards.

export const CELL = { width: 292, height: 128 };

export const centreOf = (column, row) => ({ x: column * CELL.width, y: (row + (column & 1) / 2) * CELL.height });

/** What an edge costs. One within a column has to loop around, which suits only a pair that forms a ring. */
export function strain(a, b, mutual) {
  const awkward = a.x === b.x && !mutual;
  return ((a.x - b.x) ** 2 + 2 * (a.y - b.y) ** 2) * (awkward ? 4 : 1);
}
