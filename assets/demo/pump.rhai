fn before_save() {
    if this["Next inspection"] < this["Last inspected"] {
        refuse(`The next inspection cannot be before the last one, on ${this["Last inspected"]}`);
    }
}

// An overdue inspection has been done, so the next is due in a year.
fn changed(name, old, value) {
    if name == "Last inspected" && this["Next inspection"] < value {
        this["Next inspection"] = value.add_months(12);
    }
}

// For water: density times gravity times flow times head.
fn hydraulic_power() {
    if this["Rated flow"] != () && this["Rated head"] != () {
        round(98.1 * this["Rated flow"] / 3600.0 * this["Rated head"]) / 10.0
    }
}

fn move_inspection(months) {
    let due = this["Next inspection"] ?? this["Last inspected"]?.add_months(12) ?? today();
    this["Next inspection"] = due.add_months(months);
    `The next inspection is on ${this["Next inspection"]}.`
}
