//! The NFC tags that a tablet reads with its own antenna.

use walkdown_api::{ErrorCode, Handle, NfcContent, ReadTag, Result};
use walkdown_devices::{Record, serial_number, text_of};
use walkdown_words::say;

use crate::Client;

impl Handle<ReadTag> for Client {
    fn handle(&self, ReadTag { id, records }: ReadTag) -> Result<String> {
        let code = match self.session()?.sensors.settings().nfc {
            Some(NfcContent::NdefText) => {
                let records = records.iter().map(|record| Record {
                    format: record.tnf,
                    kind: &record.kind,
                    payload: record.payload.clone(),
                });
                text_of(&records.collect::<Vec<_>>()).ok_or(say!("nfc-no-text"))
            }
            _ if id.is_empty() => Err(say!("nfc-unread")),
            _ => Ok(serial_number(&id)),
        };
        code.map_err(|why| ErrorCode::Invalid.because(why))
    }
}
