class Scanner {
    position: i32 = 0;

    constructor(public text: string) {}

    hasMore(): bool { return this.position < this.text.length; }

    nextWord(): string {
        const start = this.position;
        while (this.hasMore() && this.text.charCodeAt(this.position) != 32) this.position += 1;
        const word = this.text.substring(start, this.position);
        this.position += 1;
        return word;
    }
}

function makeLine(i: i32): string {
    return "move " + (i % 1000).toString() + " crates from dock " + (i % 7).toString() + " to the north shed";
}

export function run(): i64 {
    let checksum: i64 = 0;
    for (let i = 0; i < 200000; i++) {
        const scanner = new Scanner(makeLine(i));
        while (scanner.hasMore()) {
            const word = scanner.nextWord();
            checksum += word == "dock" ? 100 : word.length;
        }
    }
    return checksum;
}
