class Random {
    constructor(public state: i64) {}

    below(limit: i32): i32 {
        this.state = this.state * 48271 % 2147483647;
        return i32(this.state) % limit;
    }
}

class Tree {
    left: Tree | null = null;
    right: Tree | null = null;

    constructor(public key: i32) {}

    insert(key: i32): void {
        if (key < this.key) {
            const left = this.left;
            if (left == null) this.left = new Tree(key);
            else left.insert(key);
        } else {
            const right = this.right;
            if (right == null) this.right = new Tree(key);
            else right.insert(key);
        }
    }

    height(): i32 {
        const left = this.left;
        const right = this.right;
        return 1 + max(left == null ? 0 : left.height(), right == null ? 0 : right.height());
    }
}

export function run(): i64 {
    const random = new Random(42);
    let checksum: i64 = 0;
    for (let round = 0; round < 10000; round++) {
        const tree = new Tree(500);
        for (let i = 0; i < 100; i++) tree.insert(random.below(1000));
        checksum += tree.height();
    }
    return checksum;
}
