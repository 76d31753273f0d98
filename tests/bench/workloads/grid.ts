class Grid {
    cells: i32[];

    constructor(public size: i32) {
        this.cells = new Array<i32>(size * size);
    }

    get(row: i32, column: i32): i32 {
        return this.cells[row % this.size * this.size + column % this.size];
    }

    neighbours(row: i32, column: i32): i32 {
        let count = 0;
        for (let i = row + this.size - 1; i < row + this.size + 2; i++) {
            for (let j = column + this.size - 1; j < column + this.size + 2; j++) count += this.get(i, j);
        }
        return count - this.get(row, column);
    }

    step(into: Grid): void {
        for (let row = 0; row < this.size; row++) {
            for (let column = 0; column < this.size; column++) {
                const count = this.neighbours(row, column);
                const alive = count == 3 || (count == 2 && this.get(row, column) == 1);
                into.cells[row * this.size + column] = alive ? 1 : 0;
            }
        }
    }
}

export function run(): i64 {
    let grid = new Grid(48);
    let spare = new Grid(48);
    for (let i = 0; i < grid.cells.length; i++) grid.cells[i] = i * i / 7 % 3 % 2;
    let checksum: i64 = 0;
    for (let round = 0; round < 400; round++) {
        grid.step(spare);
        const next = spare;
        spare = grid;
        grid = next;
        for (let i = 0; i < grid.cells.length; i++) checksum += grid.cells[i];
    }
    return checksum;
}
