use super::*;
use crate::About;

#[test]
fn raster_tiles_pass_through_as_they_are() {
    let formats = [
        (ImageFormat::Png, 256, "image/png"),
        (ImageFormat::Jpeg, 512, "image/jpeg"),
        (ImageFormat::WebP, 256, "image/webp"),
    ];
    for (format, side, media_type) in formats {
        let bytes = quartered(side, format);
        for file in MapFile::both(&[(3, 5, 1, bytes.clone())]) {
            let (archive, bytes) = (file.open(), bytes.clone());
            assert_eq!(archive.tile(3, 5, 1), Ok(Some(Picture { media_type, bytes })));
            assert_eq!(pixels(archive.tile(4, 10, 2)).width(), side);
        }
    }
}

#[test]
fn a_hole_or_a_zoom_past_the_last_is_cut_from_an_ancestor() {
    let tiles = [(2, 1, 0, quartered(64, ImageFormat::Png)), (3, 2, 0, plain([7, 7, 7]))];
    for file in MapFile::both(&tiles) {
        let archive = file.open();
        let level = [(2, 0), (3, 0), (2, 1), (3, 1)].map(|(x, y)| middle(archive.tile(3, x, y)));
        assert_eq!(level, [[7, 7, 7], GREEN, BLUE, GREY]);
        assert_eq!(middle(archive.tile(24, (1 << 23) - 1, (1 << 22) - 1)), GREY);
        for (zoom, x, y) in [(1, 0, 0), (2, 1, 3), (9, 0, 0), (2, 5, 0), (25, 0, 0), (255, 0, 0)] {
            assert_eq!(archive.tile(zoom, x, y), Ok(None));
        }
    }
}

#[test]
fn zooms_come_from_the_tiles_and_the_attribution_loses_its_markup() {
    let tiles = [(2, 0, 0, plain(RED)), (5, 0, 0, plain(RED))];
    let html = "&copy; <a href=x>Plant &amp; Co</a><br/>1 < 2<script>run()</script>";
    let sql = format!(
        "CREATE TABLE metadata (name, value);
         INSERT INTO metadata VALUES ('minzoom', 9), ('maxzoom', 'many'), ('format', 'pbf'),
           ('bounds', '-1.5, 2,3,4'), ('attribution', '{html}')"
    );
    let pmtiles = MapFile::pmtiles(&tiles, |writer| {
        writer.bounds(-1.5, 2.0, 3.0, 4.0).metadata(format!(r#"{{"attribution":"{html}"}}"#))
    });
    let attribution = Some("© Plant & Co 1 < 2".into());
    let about =
        About { min_zoom: 2, max_zoom: 5, bounds: Some([-1.5, 2.0, 3.0, 4.0]), attribution };
    for file in [MapFile::mbtiles(&tiles, &sql), pmtiles] {
        assert_eq!(file.open().about(), &about);
        assert_eq!(middle(file.open().tile(5, 0, 0)), RED);
    }
}

#[test]
fn metadata_that_is_missing_or_nonsense_is_left_out() {
    let tiles = [(0, 0, 0, plain(RED))];
    let bounds = |text| {
        let sql = format!("CREATE TABLE metadata AS SELECT 'bounds' name, '{text}' value");
        MapFile::mbtiles(&tiles, &sql)
    };
    let pmtiles = MapFile::pmtiles(&tiles, |writer| writer.bounds(0., 0., 0., 0.).metadata("{"));
    let wrong = ["1,2,3", "NaN,0,1,1", "1113194,6446275,1224514,6621293"].map(bounds);
    let bare = About { min_zoom: 0, max_zoom: 0, bounds: None, attribution: None };
    for file in wrong.into_iter().chain([MapFile::mbtiles(&tiles, ""), pmtiles]) {
        assert_eq!(file.open().about(), &bare);
    }
}

#[test]
fn tiles_may_be_a_view() {
    let sql = "CREATE TABLE map AS SELECT zoom_level, tile_column, tile_row, rowid id FROM tiles;
               CREATE TABLE images AS SELECT rowid id, tile_data FROM tiles;
               DROP TABLE tiles;
               CREATE VIEW tiles AS SELECT * FROM map JOIN images USING (id)";
    let file = MapFile::mbtiles(&[(1, 0, 0, plain(RED)), (1, 0, 1, plain(BLUE))], sql);
    assert_eq!([0, 1].map(|y| middle(file.open().tile(1, 0, y))), [RED, BLUE]);
}

#[test]
fn a_file_in_wal_mode_stays_as_it_is_and_alone() {
    let file = MapFile::mbtiles(&[(0, 0, 0, plain(RED))], "PRAGMA journal_mode = WAL");
    let before = file.bytes();
    assert_eq!(before[18], 2, "in WAL mode");
    let archive = file.open();
    assert_eq!(middle(archive.tile(0, 0, 0)), RED);
    assert_eq!(std::fs::read_dir(file.folder.path()).unwrap().count(), 1);
    drop(archive);
    assert_eq!(file.bytes(), before);
}

#[test]
fn threads_find_their_tiles_through_leaf_directories() {
    let colour = |x: u32, y: u32| [RED, GREEN, BLUE][(x / 2 + y / 2) as usize % 3];
    let pictures = [RED, GREEN, BLUE].map(plain);
    let tile = |n: u32| {
        let (x, y) = (n % 256, n / 256);
        (8, x, y, pictures[(x / 2 + y / 2) as usize % 3].clone())
    };
    let file = MapFile::pmtiles(&(0..256 * 200).map(tile).collect::<Vec<_>>(), |writer| {
        writer.internal_compression(Compression::None)
    });
    assert_ne!(file.bytes()[48..56], [0; 8], "has leaves");
    let archive = &file.open();
    assert_eq!((archive.about().min_zoom, archive.about().max_zoom), (8, 8));
    std::thread::scope(|threads| {
        for x in [0, 77, 130, 255] {
            threads.spawn(move || {
                (0..200).for_each(|y| assert_eq!(middle(archive.tile(8, x, y)), colour(x, y)));
                assert_eq!(archive.tile(8, x, 200), Ok(None));
            });
        }
    });
}
