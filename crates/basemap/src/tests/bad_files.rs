use super::*;
use crate::unpack::MAX_BYTES;

fn view(select: &str) -> MapFile {
    let columns = "zoom_level, tile_column, tile_row, tile_data";
    let sql = format!(
        "DROP TABLE tiles; CREATE TABLE ten (n);
         INSERT INTO ten VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
         CREATE VIEW tiles ({columns}) AS {select}"
    );
    MapFile::mbtiles(&[], &sql)
}

/// PMTiles whose root directory is `root`, which also serves as its leaves.
fn with_root(root: &[u8], packing: Compression) -> MapFile {
    let mut bytes =
        MapFile::pmtiles(&[(0, 0, 0, plain(RED))], |one| one.internal_compression(packing)).bytes();
    let place = [bytes.len(), root.len()].map(|number| (number as u64).to_le_bytes()).concat();
    bytes[8..24].copy_from_slice(&place);
    bytes[40..56].copy_from_slice(&place);
    MapFile::of(&[&bytes, root].concat())
}

#[test]
fn what_is_no_map_is_told_apart() {
    assert_eq!(MapFile::of(b"").refusal(), "basemap-empty");
    assert_eq!(MapFile::of(&plain(RED)).refusal(), "basemap-foreign");
    assert_eq!(
        MapFile::mbtiles(&[], "ALTER TABLE tiles RENAME TO pumps").refusal(),
        "basemap-foreign"
    );
    assert_eq!(MapFile::of(b"PM\x02\0 and more").refusal(), "basemap-pmtiles-version");
    assert_eq!(key(Archive::open(&MapFile::of(b"").path.join("gone"))), "basemap-unreadable");
    for file in MapFile::both(&[]) {
        assert_eq!(file.refusal(), "basemap-empty");
    }
    for file in MapFile::both(&[(0, 0, 0, b"<svg/>".into())]) {
        assert_eq!(file.refusal(), "basemap-unknown-tiles");
    }
    let brotli = MapFile::pmtiles(&[], |writer| writer.precompressed(Compression::Brotli));
    assert_eq!(brotli.refusal(), "basemap-packing");
}

#[test]
fn a_cut_file_is_refused_when_it_is_opened() {
    let files = MapFile::both(&[(0, 0, 0, plain(RED)), (1, 0, 0, vec![7; 40_000])]);
    for file in files {
        let bytes = file.bytes();
        for length in [20, 200, bytes.len() / 2, bytes.len() - 1] {
            assert_eq!(MapFile::of(&bytes[..length]).refusal(), "basemap-cut", "{length}");
        }
    }
}

#[test]
fn a_bad_tile_fails_alone() {
    let tiles = [
        (gzip(&vec![0x1a; MAX_BYTES + 1]), "basemap-too-large"),
        (vec![0x1a; MAX_BYTES + 1], "basemap-too-large"),
        (encoded(&RgbImage::new(5000, 1), ImageFormat::Png), "basemap-too-wide"),
        (plain(RED)[..50].into(), "basemap-damaged"),
        (vec![0x1a, 0x7f, 1], "basemap-damaged"),
    ];
    for (tile, expected) in tiles {
        for file in
            MapFile::both(&[(0, 0, 0, plain(RED)), (1, 0, 1, plain(BLUE)), (1, 1, 0, tile.clone())])
        {
            let archive = file.open();
            assert_eq!(key(archive.tile(1, 1, 0)), expected);
            assert_eq!(middle(archive.tile(1, 0, 1)), BLUE);
        }
    }
}

#[test]
fn a_view_that_would_not_end_is_stopped() {
    let endless = "WITH RECURSIVE r (n) AS (SELECT 99 UNION ALL SELECT n + 1 FROM r) SELECT n, 0, 0, x'1a' FROM r";
    assert_eq!(view(endless).refusal(), "basemap-computed");
    assert_eq!(view("SELECT 0, 0, 0, zeroblob(999999999)").refusal(), "basemap-computed");
    let joined =
        format!("SELECT a.n + z.n + 99, 0, 0, x'1a' FROM ten a, {} ten z", "ten,".repeat(14));
    assert_eq!(view(&joined.replace("ten,", "ten CROSS JOIN ")).refusal(), "basemap-slow");
}

#[test]
fn a_directory_that_loops_lies_or_explodes_is_refused() {
    assert_eq!(with_root(&[1, 0, 0, 5, 1], Compression::None).refusal(), "basemap-bad-index");
    let billions = [0xff, 0xff, 0xff, 0xff, 0x7f];
    assert_eq!(with_root(&billions, Compression::None).refusal(), "basemap-bad-index");
    let bomb = gzip(&vec![0; MAX_BYTES + 1]);
    assert_eq!(with_root(&bomb, Compression::Gzip).refusal(), "basemap-too-large");
}

#[test]
fn no_changed_byte_of_a_header_or_directory_causes_a_panic() {
    let tiles = [(0, 0, 0, plain(RED)), (1, 1, 1, plain(BLUE))];
    let file = MapFile::pmtiles(&tiles, |writer| writer.internal_compression(Compression::None));
    let (whole, mut refused) = (file.bytes(), 0);
    for (at, byte) in (0..140).flat_map(|at| [0, 0x7f, 0xff].map(|byte| (at, byte))) {
        let mut bytes = whole.clone();
        bytes[at] = byte;
        std::fs::write(&file.path, bytes).unwrap();
        refused +=
            usize::from(Archive::open(&file.path).and_then(|one| one.tile(2, 3, 3)).is_err());
    }
    assert!(refused > 100, "{refused}");
}
