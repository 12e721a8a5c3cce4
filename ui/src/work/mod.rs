//! Maintenance work: the list of tasks, a task's card, and the dialogs around them.

mod answers;
mod approval;
mod badges;
mod card;
mod defect;
mod details;
mod list;
mod reading;
mod report;
mod row;
mod template;
mod timeline;

pub use self::badges::{badges, percent};
pub use self::defect::defect;
pub use self::details::work_details;
pub use self::list::task_list;
pub use self::report::report;
pub use self::template::from_template;
