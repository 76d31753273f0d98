class Event {
    constructor(public time: i32, public number: i32) {}

    @operator("<")
    isBefore(other: Event): bool {
        return this.time < other.time || (this.time == other.time && this.number < other.number);
    }
}

function swap(items: Event[], i: i32, j: i32): void {
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
}

class Queue {
    items: Event[] = [];

    push(event: Event): void {
        const items = this.items;
        items.push(event);
        for (let i = items.length - 1; i > 0 && items[i] < items[(i - 1) / 2]; i = (i - 1) / 2) {
            swap(items, i, (i - 1) / 2);
        }
    }

    pop(): Event {
        const items = this.items;
        const first = items[0];
        items[0] = items[items.length - 1];
        items.pop();
        let i = 0;
        while (2 * i + 1 < items.length) {
            let child = 2 * i + 1;
            if (child + 1 < items.length && items[child + 1] < items[child]) child += 1;
            if (!(items[child] < items[i])) break;
            swap(items, i, child);
            i = child;
        }
        return first;
    }
}

export function run(): i64 {
    const queue = new Queue();
    for (let n = 0; n < 1000; n++) queue.push(new Event(n * 37 % 1009, n));
    let checksum = 0;
    for (let n = 0; n < 400000; n++) {
        const event = queue.pop();
        checksum = (checksum * 31 + event.number) % 1000003;
        queue.push(new Event(event.time + 1 + checksum % 997, n));
    }
    return checksum;
}
