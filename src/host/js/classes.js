// A JavaScript class for each class and gene. An instance is a view: its fields live in the module's memory.
import { memoryBytes } from "./imports.js";
import { Values, lists } from "./values.js";

/** @typedef {import("./values.js").Slot} Slot */
/** @typedef {Slot & {name: string, offset: number, size: number}} Field */

/**
 * @typedef {object} Method
 * @property {string} name
 * @property {string | null} export
 * @property {boolean} takes_receiver
 * @property {boolean} takes_class
 * @property {boolean} [is_property]
 * @property {string | null} [setter]
 */

/**
 * @typedef {object} Layout
 * @property {string} name
 * @property {number} [class_id]
 * @property {boolean} has_header
 * @property {number[]} base_records
 * @property {string | null} constructor
 * @property {Field[]} fields
 * @property {Method[]} methods
 */

/**
 * What a view stands for. A list, a closure and the like have no record, and only DOL's can be passed back.
 * @typedef {{address: number, record?: number, classId?: number, type?: string}} Target
 */

/** @typedef {(name: string, values: unknown[]) => unknown} CallExport */

/**
 * The name that DataView has for the field's type.
 * @param {Field} field
 */
function storedAs({ holds, wasm, size }) {
    if (holds === "any" || wasm === "i64") return "BigInt64";
    if (wasm === "f32" || wasm === "f64") return `Float${size * 8}`;
    return `${/^i\d/.test(holds) ? "Int" : "Uint"}${size * 8}`;
}

export class Classes {
    /** @type {WeakMap<object, Target>} */
    targets = new WeakMap();
    /** @type {Map<string, object>} So that one object is always the same view. */
    views = new Map();
    /** @type {{prototype: object}[]} By record, as they are first needed. */
    made = [];

    /**
     * @param {WebAssembly.Exports} exports
     * @param {Layout[]} records
     * @param {CallExport} callExport
     */
    constructor(exports, records, callExport) {
        this.values = new Values(exports, this);
        this.records = records;
        this.callExport = callExport;
        this.recordsByClassId = new Map(records.map((layout, record) => [layout.class_id, record]));
    }

    /** Their memory is about to be used again. */
    forgetViews() {
        this.targets = new WeakMap();
        this.views.clear();
    }

    /** @type {import("./values.js").Objects["wrap"]} */
    wrap(address, slot, classId) {
        // All the dialect's objects have a header in a module that is built for JavaScript.
        const hasHeader =
            slot.record === undefined ? slot.wasm === "f64" : this.records[slot.record].has_header;
        if (hasHeader && address !== 0) classId ??= this.values.memory().getUint32(address - 4, true);
        const record = classId === undefined ? slot.record : this.recordsByClassId.get(classId);
        const key = `${address} ${record} ${classId}`;
        const view =
            this.views.get(key) ?? Object.create(record === undefined ? {} : this.classOf(record).prototype);
        classId ??= record === undefined ? undefined : this.records[record].class_id;
        this.targets.set(view, { address, record, classId, type: slot.type });
        this.views.set(key, view);
        return view;
    }

    /** @type {import("./values.js").Objects["unwrap"]} */
    unwrap(value, slot) {
        const target = this.targets.get(/** @type {object} */ (value));
        if (target === undefined) return undefined;
        const { record } = target;
        // The dialect's code is compiled for just the classes that it lists. Its "list" does not say what of.
        const isDialects = slot.wasm === "f64";
        if (isDialects && (record === undefined || !lists(slot, this.records[record].name))) return undefined;
        if (slot.record !== undefined)
            return record !== undefined && this.descends(record, slot.record) ? target : undefined;
        return isDialects || (record === undefined && target.type === slot.type) ? target : undefined;
    }

    /** @type {(record: number, ancestor: number) => boolean} */
    descends(record, ancestor) {
        return (
            record === ancestor ||
            this.records[record].base_records.some((base) => this.descends(base, ancestor))
        );
    }

    /**
     * The values of an object's fields, with those of inline genes in their place: what `new_Gene` takes.
     * @param {unknown} value
     * @returns {unknown[]}
     */
    flatten(value) {
        const record = this.targets.get(/** @type {object} */ (value))?.record;
        if (record === undefined) return [value];
        return this.records[record].fields.flatMap((field) => {
            const item = this.read(/** @type {object} */ (value), field);
            return field.holds === "inline" ? this.flatten(item) : [item];
        });
    }

    /**
     * @param {object} view
     * @param {Field} field
     */
    addressOf(view, field) {
        const target = this.targets.get(view);
        if (target === undefined)
            throw new TypeError(`'${field.name}' belongs to an object from before reset()`);
        return target.address + field.offset;
    }

    /**
     * @param {object} view
     * @param {Field} field
     */
    read(view, field) {
        const address = this.addressOf(view, field);
        const memory = /** @type {any} */ (this.values.memory());
        return this.values.fromModule(
            field.holds === "inline" ? address : memory[`get${storedAs(field)}`](address, true),
            field,
        );
    }

    /**
     * @param {object} view
     * @param {Field} field
     * @param {unknown} value
     */
    write(view, field, value) {
        const address = this.addressOf(view, field);
        const raw = this.values.toModule(value, field, `'${field.name}'`);
        const { exports } = this.values;
        if (field.holds === "inline") {
            memoryBytes(exports, address, field.size).set(memoryBytes(exports, Number(raw), field.size));
        } else {
            /** @type {any} */ (this.values.memory())[`set${storedAs(field)}`](address, raw, true);
        }
    }

    /**
     * @param {Layout} layout
     * @param {unknown[]} values
     * @returns {object}
     */
    construct(layout, values) {
        if (layout.constructor === null)
            throw new TypeError(`the module exports no way to make a ${layout.name}`);
        const flat = values.flatMap((value, index) =>
            values.length === layout.fields.length && layout.fields[index].holds === "inline"
                ? this.flatten(value)
                : [value],
        );
        return /** @type {object} */ (this.callExport(layout.constructor, flat));
    }

    /** @param {number} record */
    classOf(record) {
        return (this.made[record] ??= this.makeClass(this.records[record]));
    }

    /** @param {Layout} layout */
    makeClass(layout) {
        const construct = this.construct.bind(this, layout);
        const Class = class {
            constructor(/** @type {unknown[]} */ ...values) {
                return construct(values);
            }
        };
        Object.defineProperty(Class, "name", { value: layout.name });
        if (layout.base_records.length > 0) {
            Object.setPrototypeOf(Class.prototype, this.classOf(layout.base_records[0]).prototype);
        }
        this.addMembers(Class, layout);
        return Class;
    }

    /**
     * @param {{prototype: object}} Class
     * @param {Method} method
     */
    addMethod(Class, method) {
        if (method.export === null) return;
        const { callExport } = this;
        /** @type {(name: string) => (this: unknown, ...values: unknown[]) => unknown} */
        const caller = (name) =>
            function (...values) {
                const first = method.takes_receiver ? [this] : method.takes_class ? [Class] : [];
                return callExport(name, [...first, ...values]);
            };
        const member = method.is_property
            ? { get: caller(method.export), set: method.setter ? caller(method.setter) : undefined }
            : { value: caller(method.export), writable: true };
        for (const owner of method.takes_receiver ? [Class.prototype] : [Class.prototype, Class]) {
            Reflect.defineProperty(owner, method.name, { ...member, configurable: true });
        }
    }

    /**
     * @param {{prototype: object}} Class
     * @param {Layout} layout
     */
    addMembers(Class, layout) {
        const classes = this;
        for (const method of layout.methods) this.addMethod(Class, method);
        for (const field of layout.fields) {
            Object.defineProperty(Class.prototype, field.name, {
                enumerable: true,
                get() {
                    return classes.read(this, field);
                },
                set(value) {
                    classes.write(this, field, value);
                },
            });
        }
    }
}
