class Account {
    balance: i32 = 0;
}

class Ledger {
    accounts: Map<string, Account> = new Map();
    byDay: Map<i32, i32> = new Map();

    deposit(name: string, day: i32, amount: i32): void {
        if (!this.accounts.has(name)) this.accounts.set(name, new Account());
        this.accounts.get(name).balance += amount;
        this.byDay.set(day, (this.byDay.has(day) ? this.byDay.get(day) : 0) + amount);
    }
}

export function run(): i64 {
    const names: string[] = [];
    for (let i = 0; i < 500; i++) names.push("account" + i.toString());
    let checksum: i64 = 0;
    for (let round = 0; round < 20; round++) {
        const ledger = new Ledger();
        for (let i = 0; i < 100000; i++) ledger.deposit(names[i * 7 % 500], i * 31 % 3650, i % 100);
        checksum += ledger.accounts.get(names[round]).balance + ledger.byDay.get(round) + ledger.byDay.size;
    }
    return checksum;
}
