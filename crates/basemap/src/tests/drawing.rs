use fast_mvt::{MvtCoord, MvtGeomType, MvtLayerBuilder};

use super::*;

const LAND: [u8; 3] = [0xf2, 0xf1, 0xed];
const WATER: [u8; 3] = [0xbf, 0xd6, 0xe4];
const WHITE: [u8; 3] = [0xff; 3];

/// A layer with one feature: a point, a line of two, or else an area. Eight units are a pixel.
fn layer(name: &str, tags: &[(&str, &str)], points: &[(i32, i32)]) -> Vec<u8> {
    let coords = points.iter().map(|&(x, y)| MvtCoord { x, y });
    let kinds = [MvtGeomType::Point, MvtGeomType::LineString, MvtGeomType::Polygon];
    let mut feature =
        MvtLayerBuilder::new(name).unwrap().feature_of(kinds[points.len().min(3) - 1]);
    match points.len() {
        1 => feature.points(coords),
        2 => feature.line(coords),
        _ => feature.ring(coords, true),
    }
    .unwrap();
    for (key, value) in tags {
        feature.tag_string(key, *value).unwrap();
    }
    feature.end().encode()
}

fn square(x: i32, y: i32, side: i32) -> [(i32, i32); 4] {
    [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]
}

fn drawn(tile: Vec<u8>) -> RgbImage {
    pixels(MapFile::mbtiles(&[(16, 0, 0, tile)], "").open().tile(16, 0, 0))
}

/// The left and right end of all lettering.
fn lettering(picture: &RgbImage) -> Option<(u32, u32)> {
    let dark = || picture.enumerate_pixels().filter(|(.., one)| one[0] < 0x80).map(|(x, ..)| x);
    dark().min().zip(dark().max())
}

#[test]
fn the_three_schemas_draw_the_same_map_packed_or_not() {
    let schemas = [
        ("kind", ["roads", "buildings", "water", "landuse"], ["major_road", "forest"]),
        ("class", ["transportation", "building", "water", "landcover"], ["primary", "wood"]),
        ("kind", ["streets", "buildings", "ocean", "land"], ["primary", "forest"]),
    ];
    let tiles = schemas.map(|(key, [roads, buildings, water, land], [road, wood])| {
        let layers = [
            layer(roads, &[(key, road)], &[(0, 800), (4096, 800)]),
            layer(buildings, &[], &square(2400, 2400, 800)),
            layer(water, &[], &square(0, 0, 2048)),
            layer(land, &[(key, wood)], &square(2048, 2048, 2048)),
        ];
        layers.concat()
    });
    let map = drawn(tiles[0].clone());
    assert_eq!(map.dimensions(), (512, 512));
    let seen = [(50, 100), (50, 200), (50, 400), (350, 350), (450, 450)].map(|at| map[at].0);
    assert_eq!(seen, [WHITE, WATER, LAND, [0xde, 0xdb, 0xd5], [0xd3, 0xe0, 0xcc]]);
    assert!(tiles.iter().all(|tile| drawn(gzip(tile)) == map));
}

#[test]
fn beside_the_earth_is_sea_and_an_empty_tile_is_land() {
    let map = drawn(layer("earth", &[], &square(0, 0, 2048)));
    assert_eq!([map[(9, 9)].0, map[(400, 400)].0], [LAND, WATER]);
    assert_eq!(drawn(gzip(b""))[(9, 9)].0, LAND);
}

#[test]
fn an_unknown_layer_shows_its_points_lines_and_areas() {
    let shapes = [&[(800, 800)][..], &[(0, 1600), (4096, 1600)], &square(0, 0, 3000)];
    let map = drawn(shapes.map(|points| layer("pipe_racks", &[], points)).concat());
    let [dot, line, area, beside] = [(100, 100), (9, 200), (9, 9), (500, 500)].map(|at| map[at].0);
    assert!(dot < area && line < area && area < beside, "{dot:?} {line:?} {area:?}");
}

#[test]
fn an_edge_stays_sharp_and_in_place_however_far_it_is_zoomed() {
    let tile = layer("water", &[], &[(0, 0), (4096, 4096), (0, 4096)]);
    let file = MapFile::pmtiles(&[(0, 0, 0, tile)], |writer| writer);
    for zoom in [0, 3, 24] {
        let at = (1 << zoom) / 3;
        let map = pixels(file.open().tile(zoom, at, at));
        assert_eq!([map[(299, 300)].0, map[(301, 300)].0], [WATER, LAND], "{zoom}");
    }
}

#[test]
fn a_name_is_written_whole_and_only_where_it_fits() {
    let town = |name, x| layer("place", &[("class", "town"), ("name", name)], &[(x, 2000)]);
    let (left, right) = lettering(&drawn(town("<R&D> Works", 2048))).unwrap();
    let (edge, end) = lettering(&drawn(town("<R&D> Works", 8))).unwrap();
    assert!(right - left > 100 && edge > 0 && (end - edge).abs_diff(right - left) <= 2);
    assert!(
        drawn([town("Above", 2100), town("Works", 2048)].concat()) == drawn(town("Works", 2048))
    );

    let tags = [("kind", "primary"), ("name", "Refinery Road")];
    let road = |length| drawn(layer("street_labels", &tags, &[(0, 800), (length, 800)]));
    assert!(lettering(&road(4096)).is_some());
    assert_eq!(lettering(&road(900)), None);
}

#[test]
fn a_name_that_the_font_lacks_gives_way_to_its_latin_one() {
    let town =
        |names: &[_]| drawn(layer("place", &[names, &[("class", "town")]].concat(), &[(99, 99)]));
    assert_eq!(lettering(&town(&[("name", "川崎")])), None);
    assert!(town(&[("name", "川崎"), ("name:en", "Kawasaki")]) == town(&[("name", "Kawasaki")]));
}

#[test]
fn a_scribble_is_refused_and_a_shape_out_of_all_bounds_is_skipped() {
    let scribble: Vec<_> = (0..5000).map(|n| (n * 37 % 4096, n % 2 * 4096)).collect();
    let file = MapFile::mbtiles(&[(0, 0, 0, layer("water", &[], &scribble))], "");
    assert_eq!(key(file.open().tile(0, 0, 0)), "basemap-too-detailed");
    let vast = layer("waterway", &[], &[(0, 0), (i32::MAX, i32::MAX)]);
    assert_eq!(drawn([vast, layer("water", &[], &square(0, 0, 99))].concat())[(5, 5)].0, WATER);
}
