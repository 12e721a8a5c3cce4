//! What a feature is, by the names of the Protomaps, OpenMapTiles and Shortbread schemas.

use fast_mvt::{MvtFeatureRef, MvtValueRef};

/// In the order of drawing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Earth,
    Settled,
    Field,
    Industry,
    Green,
    Wood,
    Water,
    Paved,
    Unknown,
    Building,
    Boundary,
    Road(Road),
    Rail,
    /// Only named, not drawn.
    RoadName(Road),
    Place(Place),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Road {
    Path,
    Service,
    Minor,
    Major,
    Highway,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Quarter,
    Village,
    Town,
    City,
    Country,
}

/// The tags that the style asks for.
#[derive(Default)]
pub(super) struct Tags<'a> {
    /// The finer word first.
    classes: [&'a str; 2],
    /// The local name, and one in Latin letters.
    pub names: [&'a str; 2],
    is_tunnel: bool,
    is_maritime: bool,
}

impl<'a> Tags<'a> {
    pub fn of(feature: MvtFeatureRef<'a>) -> Self {
        let mut tags = Self::default();
        for (key, value) in feature.properties().flatten() {
            // Every feature can share one value, so a long one would be read again and again.
            let text = match value {
                MvtValueRef::String(text) if text.len() <= 256 => text,
                _ => "",
            };
            let is_set = matches!(text, "yes" | "tunnel")
                || matches!(
                    value,
                    MvtValueRef::Bool(true)
                        | MvtValueRef::Int(1)
                        | MvtValueRef::UInt(1)
                        | MvtValueRef::SInt(1)
                );
            match key {
                // The first Protomaps maps kept the keys of OpenStreetMap.
                "kind_detail" | "pmap:kind_detail" | "subclass" | "highway" | "railway"
                | "landuse" | "leisure" | "natural" | "place" => tags.classes[0] = text,
                "kind" | "pmap:kind" | "class" => tags.classes[1] = text,
                "name" => tags.names[0] = text,
                "name:en" | "name_en" | "name:latin" if !text.is_empty() => tags.names[1] = text,
                "tunnel" | "is_tunnel" | "brunnel" => tags.is_tunnel = is_set,
                "maritime" => tags.is_maritime = is_set,
                _ => {}
            }
        }
        tags
    }

    fn class<T>(&self, meaning: fn(&str) -> Option<T>) -> Option<T> {
        self.classes.into_iter().find_map(meaning)
    }
}

/// How to tell the features of a layer. None for a layer that would crowd out the plant's objects.
pub(super) fn layer(name: &str) -> Option<fn(&Tags<'_>) -> Option<Kind>> {
    Some(match name {
        "earth" => |_| Some(Kind::Earth),
        "water" | "ocean" | "water_polygons" | "waterway" | "water_lines" => {
            |tags| (!tags.is_tunnel).then_some(Kind::Water)
        }
        "physical_line" => |tags| {
            let is_water = |class| matches!(class, "waterway" | "river" | "stream" | "canal");
            tags.classes.into_iter().any(is_water).then_some(Kind::Water)
        },
        "landuse" | "landcover" | "natural" | "land" | "sites" => |tags| tags.class(ground),
        "building" | "buildings" => |_| Some(Kind::Building),
        "aeroway" | "street_polygons" | "bridges" | "pier_lines" | "pier_polygons"
        | "dam_lines" | "dam_polygons" => |_| Some(Kind::Paved),
        "roads" | "transit" | "transportation" | "streets" => |tags| match tags.class(way) {
            Some(Some(Kind::Rail)) if tags.is_tunnel => None,
            known => known.unwrap_or(Some(Kind::Road(Road::Minor))),
        },
        "transportation_name" | "street_labels" => |tags| match tags.class(way)?? {
            Kind::Road(road) => Some(Kind::RoadName(road)),
            _ => None,
        },
        "boundary" | "boundaries" => |tags| (!tags.is_maritime).then_some(Kind::Boundary),
        "place" | "places" | "place_labels" => |tags| tags.class(place).map(Kind::Place),
        "addresses"
        | "aerialways"
        | "aerodrome_label"
        | "boundary_labels"
        | "ferries"
        | "housenumber"
        | "mask"
        | "mountain_peak"
        | "park"
        | "physical_point"
        | "poi"
        | "pois"
        | "public_transport"
        | "street_labels_points"
        | "streets_polygons_labels"
        | "water_lines_labels"
        | "water_name"
        | "water_polygons_labels" => return None,
        _ => |_| Some(Kind::Unknown),
    })
}

fn ground(class: &str) -> Option<Kind> {
    Some(match class {
        "residential" | "urban_area" | "commercial" | "retail" | "school" | "university"
        | "college" | "hospital" => Kind::Settled,
        "farmland" | "farmyard" | "orchard" | "vineyard" | "sand" | "beach" => Kind::Field,
        "industrial" | "railway" | "quarry" | "landfill" | "brownfield" | "construction"
        | "garages" | "aerodrome" => Kind::Industry,
        "park" | "garden" | "grass" | "grassland" | "meadow" | "scrub" | "heath" | "wetland"
        | "cemetery" | "allotments" | "golf_course" | "pitch" | "playground"
        | "recreation_ground" | "village_green" => Kind::Green,
        "wood" | "forest" => Kind::Wood,
        "pedestrian" | "parking" | "pier" | "dam" | "runway" | "taxiway" => Kind::Paved,
        _ => return None,
    })
}

/// `Some(None)` for a way that is known and left out.
fn way(class: &str) -> Option<Option<Kind>> {
    Some(Some(match class.trim_end_matches("_link") {
        "highway" | "motorway" | "trunk" => Kind::Road(Road::Highway),
        "major_road" | "medium_road" | "primary" | "secondary" | "tertiary" => {
            Kind::Road(Road::Major)
        }
        "minor_road" | "minor" | "residential" | "unclassified" | "living_street" | "busway" => {
            Kind::Road(Road::Minor)
        }
        "service" | "pedestrian" | "other" => Kind::Road(Road::Service),
        "path" | "track" | "footway" | "cycleway" | "bridleway" | "steps" => Kind::Road(Road::Path),
        "rail" | "railway" | "transit" | "narrow_gauge" | "light_rail" | "tram" | "subway"
        | "funicular" | "monorail" => Kind::Rail,
        "aeroway" | "runway" | "taxiway" | "pier" => Kind::Paved,
        "ferry" | "aerialway" | "sidewalk" | "crossing" | "corridor" | "platform" => {
            return Some(None);
        }
        _ => return None,
    }))
}

fn place(class: &str) -> Option<Place> {
    Some(match class {
        "country" => Place::Country,
        "city" | "capital" | "state_capital" => Place::City,
        "town" => Place::Town,
        "village" | "hamlet" | "locality" => Place::Village,
        "suburb" | "quarter" | "neighbourhood" | "macrohood" => Place::Quarter,
        _ => return None,
    })
}
