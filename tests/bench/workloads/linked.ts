class Node {
    constructor(public value: i32, public next: Node | null) {}
}

class LinkedList {
    head: Node | null = null;
    size: i32 = 0;

    push(value: i32): void {
        this.head = new Node(value, this.head);
        this.size += 1;
    }

    total(): i64 {
        let total: i64 = 0;
        let node = this.head;
        while (node != null) {
            total += node.value;
            node = node.next;
        }
        return total;
    }

    reverse(): void {
        let previous: Node | null = null;
        let node = this.head;
        while (node != null) {
            const following: Node | null = node.next;
            node.next = previous;
            previous = node;
            node = following;
        }
        this.head = previous;
    }
}

export function run(): i64 {
    let checksum: i64 = 0;
    for (let round = 0; round < 2000; round++) {
        const items = new LinkedList();
        for (let i = 0; i < 1000; i++) items.push(i + round);
        for (let i = 0; i < 3; i++) {
            checksum += items.total() + items.head!.value;
            items.reverse();
        }
    }
    return checksum;
}
