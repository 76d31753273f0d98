# Integer and list loops: the game of life on a torus.

class Grid:
    def __init__(self, size):
        self.size = size
        self.cells = [0] * (size * size)

    def get(self, row, column):
        return self.cells[row % self.size * self.size + column % self.size]

    def neighbours(self, row, column):
        count = 0
        for i in range(row + self.size - 1, row + self.size + 2):
            for j in range(column + self.size - 1, column + self.size + 2):
                count += self.get(i, j)
        return count - self.get(row, column)

    def step(self, into):
        for row in range(self.size):
            for column in range(self.size):
                count = self.neighbours(row, column)
                alive = count == 3 or (count == 2 and self.get(row, column) == 1)
                into.cells[row * self.size + column] = 1 if alive else 0


def run():
    grid = Grid(48)
    spare = Grid(48)
    for i in range(len(grid.cells)):
        grid.cells[i] = i * i // 7 % 3 % 2
    checksum = 0
    for _ in range(400):
        grid.step(spare)
        grid, spare = spare, grid
        for cell in grid.cells:
            checksum += cell
    return checksum


print(run())
