abstract class Expression {
    abstract evaluate(x: i64): i64;
}

class Constant extends Expression {
    constructor(public value: i64) { super(); }
    evaluate(x: i64): i64 { return this.value; }
}

class Variable extends Expression {
    evaluate(x: i64): i64 { return x; }
}

abstract class Operation extends Expression {
    constructor(public left: Expression, public right: Expression) { super(); }
}

class Sum extends Operation {
    evaluate(x: i64): i64 { return this.left.evaluate(x) + this.right.evaluate(x); }
}

class Product extends Operation {
    evaluate(x: i64): i64 { return this.left.evaluate(x) * this.right.evaluate(x) % 10007; }
}

function build(depth: i32, seed: i32): Expression {
    if (depth == 0) {
        if (seed % 2 == 0) return new Variable();
        return new Constant(seed % 9 + 1);
    }
    const left = build(depth - 1, seed * 2 + 1);
    const right = build(depth - 1, seed * 3 + 2);
    if (seed % 3 == 0) return new Product(left, right);
    return new Sum(left, right);
}

export function run(): i64 {
    const tree = build(8, 1);
    let checksum: i64 = 0;
    for (let x = 0; x < 25000; x++) checksum += tree.evaluate(x % 100);
    return checksum;
}
