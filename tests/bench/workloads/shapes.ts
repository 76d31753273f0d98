class Shape {
    area(): f64 { return 0.0; }
    weight(): f64 { return this.area() * 0.5; }
}

class Circle extends Shape {
    constructor(public radius: f64) { super(); }
    area(): f64 { return 3.14159 * this.radius * this.radius; }
}

class Rectangle extends Shape {
    constructor(public width: f64, public height: f64) { super(); }
    area(): f64 { return this.width * this.height; }
}

class Triangle extends Shape {
    constructor(public base: f64, public height: f64) { super(); }
    area(): f64 { return 0.5 * this.base * this.height; }
    weight(): f64 { return this.area() + 1.0; }
}

function makeShape(i: i32): Shape {
    const size = f64(i % 10) + 0.5;
    if (i % 3 == 0) return new Circle(size);
    if (i % 3 == 1) return new Rectangle(size, 2.0);
    return new Triangle(size, 3.0);
}

export function run(): i64 {
    const shapes: Shape[] = [];
    for (let i = 0; i < 1000; i++) shapes.push(makeShape(i));
    let total = 0.0;
    for (let round = 0; round < 10000; round++) {
        for (let i = 0; i < shapes.length; i++) {
            const shape = shapes[i];
            total += shape.area() + shape.weight();
        }
    }
    return i64(total);
}
