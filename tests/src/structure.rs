//! Creating, moving, copying, deleting and undoing, between devices.

use walkdown_model::{Field, ObjectId, Right, Selection, Value};
use walkdown_replica::{Action, Edit, UnsentState};
use walkdown_server::NewRule;
use walkdown_words::say;

use crate::support::lab::{Device, Lab, act};

const PLANT: &str = "tag,parent,flow\nA,,1\nB,,2\nA1,A,3\nA11,A1,4\n";

impl Device {
    fn id(&self, path: &str) -> ObjectId {
        self.find(path).expect(path)
    }

    fn moving(&self, path: &str, parent: &str) -> Action {
        let object = self.replica.read(|replica| replica.object(self.id(path))).unwrap().unwrap();
        let [value, seen] = [self.id(parent), object.parent].map(|id| Some(Value::Reference(id)));
        Action::Set(Edit { object: object.id, field: Field::Parent, value, seen })
    }

    fn creating(&self, parent: &str, name: &str) -> Action {
        let class = self.replica.read(|replica| replica.setup()).unwrap().schema.classes[0].id;
        Action::Create { parent: self.id(parent), class, name: name.into(), values: Vec::new() }
    }

    fn children(&self, path: &str) -> u32 {
        self.replica.read(|replica| replica.object(self.id(path))).unwrap().unwrap().children
    }

    fn states(&self) -> Vec<UnsentState> {
        self.unsent().into_iter().map(|(state, _)| state).collect()
    }
}

#[test]
fn what_is_built_offline_arrives_with_its_ids_and_counts() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    let new = ana.act(ana.creating("/B", "New")).created.unwrap();
    ana.set("/B/New", "flow", 9);
    ana.act(Action::Copy { object: ana.id("/A/A1"), parent: new });
    ana.act(ana.moving("/A/A1", "/B"));
    assert_eq!((ana.children("/A"), ana.children("/B")), (0, 2));

    assert_eq!(ana.sync().pushed, 4);
    ben.sync();
    assert_eq!((ben.id("/B/New"), ben.number("/B/New", "flow")), (new, 9));
    assert_eq!((ben.number("/B/New/A1/A11", "flow"), ben.number("/B/A1/A11", "flow")), (4, 4));
    assert_eq!(
        [&ana, &ben].map(|device| (device.children("/A"), device.children("/B"))),
        [(0, 2); 2]
    );
}

#[test]
fn two_moves_that_would_make_a_cycle_leave_the_second_rejected() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    assert!(act(&ana.replica, ana.moving("/A", "/A/A1")).is_err());
    ana.act(ana.moving("/A", "/B"));
    ben.act(ben.moving("/B", "/A/A1"));
    ana.sync();
    ben.sync();
    assert_eq!(ben.states(), [UnsentState::Rejected(say!("move-below-itself"))]);
    assert!(ben.find("/B/A/A1").is_some());
}

#[test]
fn an_edit_below_a_deleted_object_is_a_conflict_that_can_bring_it_back() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    ana.act(Action::Set(Edit::binning(ana.id("/A/A1"), true)));
    assert_eq!((ana.find("/A/A1"), ana.search("A11")), (None, vec![]));
    ana.sync();
    let Edit { object, field, .. } = ben.edit("/A/A1/A11", "flow", Value::Integer(0));
    ben.set("/A/A1/A11", "flow", 40);
    ben.sync();
    assert_eq!(ben.states(), [UnsentState::Conflict]);

    ben.act(Action::KeepMine { object, field: Some(field), seen: Default::default() });
    ben.sync();
    ana.sync();
    assert_eq!((ana.number("/A/A1/A11", "flow"), ben.states()), (40, vec![]));
}

#[test]
fn a_rejected_creation_holds_back_only_what_needs_it_until_it_is_mended() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    ana.act(ana.creating("/A", "New"));
    ana.act(ana.creating("/A/New", "Part"));
    ana.set("/B", "flow", 20);
    let rule = NewRule {
        rights: vec![Right::Create],
        who: "everyone".into(),
        at: Some("/A".into()),
        ..NewRule::default()
    };
    lab.server(|project| project.add_rule(&rule)).unwrap();
    assert_eq!(ana.sync().pushed, 1);
    let rejected = UnsentState::Rejected(say!("may-not-create"));
    assert_eq!(ana.states(), [rejected, UnsentState::Pending]);

    ana.act(ana.moving("/A/New", "/B"));
    assert_eq!((ana.sync().pushed, ana.states()), (2, vec![]));
    assert!(lab.device("/").find("/B/New/Part").is_some());
    assert!(lab.server(|project| project.open_changes()).unwrap().is_empty());
}

#[test]
fn a_property_an_object_and_a_branch_are_committed_and_reverted_alone() {
    let lab = Lab::with("tag,parent,flow,head\nA,,1,1\nB,,1,1\nA1,A,1,1\nA11,A1,1,1\n");
    let ana = lab.device("/");
    let flow = ana.edit("/A", "flow", Value::Integer(0)).field;
    let parts = [
        Selection::Field(ana.id("/A"), flow),
        Selection::Object(ana.id("/A/A1")),
        Selection::Branch(ana.id("/A")),
        Selection::All,
    ];
    for commit in [false, true] {
        for path in ["/A", "/B", "/A/A1", "/A/A1/A11"] {
            ana.set(path, "flow", 2);
            ana.set(path, "head", 2);
        }
        let counts = parts.each_ref().map(|part| match commit {
            true => ana.syncer.sync(Some(part)).unwrap().pushed,
            false => ana.act(Action::Revert(part.clone())).reverted,
        });
        assert_eq!((counts, ana.number("/B", "flow")), ([1, 2, 3, 2], 1 + i64::from(commit)));
    }
}

#[test]
fn committing_a_new_object_takes_along_the_new_parent_it_needs() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    ana.act(ana.creating("/B", "New"));
    let part = ana.act(ana.creating("/B/New", "Part")).created.unwrap();
    ana.act(ana.creating("/B/New", "Other"));
    assert_eq!(ana.syncer.sync(Some(&Selection::Object(part))).unwrap().pushed, 2);
    assert_eq!(ana.states(), [UnsentState::Pending]);
}

#[test]
fn undo_takes_each_action_back_before_and_after_its_commit() {
    for commit in [false, true] {
        let lab = Lab::with(PLANT);
        let ana = lab.device("/");
        let mut undo = vec![
            ana.act(Action::Set(ana.edit("/A", "flow", Value::Integer(10)))).undo,
            ana.act(ana.creating("/B", "New")).undo,
            ana.act(ana.moving("/A/A1", "/B/New")).undo,
            ana.act(Action::Set(Edit::binning(ana.id("/A"), true))).undo,
        ];
        match commit {
            true => assert_eq!(ana.sync().pushed, 4),
            false => undo.push(ana.act(Action::Revert(Selection::All)).undo),
        }
        undo.into_iter().rev().for_each(|undo| drop(ana.act(Action::Undo(undo))));
        assert_eq!(ana.sync().pushed, if commit { 4 } else { 0 });
        let ben = lab.device("/");
        assert_eq!(
            (ben.number("/A", "flow"), ben.number("/A/A1/A11", "flow"), ben.children("/B")),
            (1, 4, 0)
        );
    }
}

#[test]
fn undo_does_not_overwrite_what_someone_else_has_set_since() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    let undo = ana.act(Action::Set(ana.edit("/A", "flow", Value::Integer(10)))).undo;
    ana.sync();
    ben.sync();
    ben.set("/A", "flow", 11);
    ben.sync();
    ana.sync();
    assert!(matches!(
        act(&ana.replica, Action::Undo(undo)),
        Err(walkdown_replica::Error::Overtaken(_))
    ));
}

#[test]
fn undo_does_not_bin_what_someone_else_has_put_below_a_new_object() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    let undo = ana.act(ana.creating("/B", "New")).undo;
    ana.sync();
    ben.sync();
    ben.act(ben.creating("/B/New", "Theirs"));
    ben.sync();
    ana.sync();
    let refusal = act(&ana.replica, Action::Undo(undo)).err().unwrap();
    assert_eq!(refusal.to_string(), "Someone else has put Theirs below it meanwhile");
}

#[test]
fn an_import_leaves_a_folder_where_users_have_put_it() {
    let csv = "tag,area\nP-1,North\nP-2,South\n";
    let lab = Lab::with(csv);
    let ana = lab.device("/");
    ana.act(ana.moving("/North", "/South"));
    ana.sync();
    assert_eq!((lab.import(csv).unchanged, ana.sync().pulled), (2, 0));
}
