//! A program that calls a server with an API key.

use reqwest::Method;
use reqwest::blocking::{Client, RequestBuilder};
use serde_json::Value as Json;

use super::programs::Server;

pub struct Integrator {
    pub key: String,
    url: String,
    http: Client,
}

impl Integrator {
    /// Its key has the name of its user.
    pub fn of(server: &Server, user: &str) -> Self {
        let key =
            server.admin.run(&["key", "add", user, "--user", user])["key"].as_str().unwrap().into();
        Self { key, url: server.url(), http: client() }
    }

    pub fn admin(server: &Server) -> Self {
        server.admin.run(&["user", "add", "root", "--role", "admin"]);
        Self::of(server, "root")
    }

    /// The same key, at another node.
    pub fn at(&self, node: &Server) -> Self {
        Self { key: self.key.clone(), url: node.url(), http: self.http.clone() }
    }

    pub fn request(&self, method: &str, path: &str) -> RequestBuilder {
        let method = Method::from_bytes(method.as_bytes()).unwrap();
        self.http.request(method, format!("{}{path}", self.url)).bearer_auth(&self.key)
    }

    /// `route` lies below `/api/v1`.
    pub fn call(&self, method: &str, route: &str, body: Json) -> (u16, Json) {
        let request = self.request(method, &format!("/api/v1/{route}"));
        let request = if body.is_null() {
            request
        } else {
            request.header("content-type", "application/json").body(body.to_string())
        };
        let (status, bytes) = answer(request);
        (status, serde_json::from_slice(&bytes).unwrap_or_default())
    }

    #[track_caller]
    pub fn get(&self, route: &str) -> Json {
        let (status, json) = self.call("GET", route, Json::Null);
        assert_eq!(status, 200, "{json}");
        json
    }

    /// The object at a path of names, with its route.
    #[track_caller]
    pub fn find(&self, path: &str) -> (Json, String) {
        let object =
            self.get(&format!("objects?path={}", path.replace('&', "%26")))["objects"][0].clone();
        let route = format!("objects/{}", object["id"].as_str().expect(path));
        (object, route)
    }
}

pub fn answer(request: RequestBuilder) -> (u16, Vec<u8>) {
    let response = request.send().unwrap();
    (response.status().as_u16(), response.bytes().unwrap().into())
}

pub fn get(url: &str) -> (u16, String) {
    let (status, bytes) = answer(client().get(url));
    (status, String::from_utf8(bytes).unwrap())
}

pub fn client() -> Client {
    Client::builder().no_proxy().build().unwrap()
}
