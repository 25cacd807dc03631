//! Shows the site to this computer alone.

use std::net::Ipv4Addr;

use tiny_http::{Header, Response, Server};

use crate::Result;
use crate::build::Files;

fn content_type(address: &str) -> &'static str {
    match address.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        Some("woff2") => "font/woff2",
        _ => "text/plain; charset=utf-8",
    }
}

/// Answers from memory, so no request can reach another file.
pub fn run(files: &Files, port: u16) -> Result<()> {
    let server = Server::http((Ipv4Addr::LOCALHOST, port))
        .map_err(|error| format!("cannot serve on port {port}: {error}; choose another with --port"))?;
    println!("Open http://{}/ in a browser. Ctrl-C ends this.", server.server_addr());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let address = if path.is_empty() { "index.html" } else { path };
        let response = match (files.get(address), Header::from_bytes("Content-Type", content_type(address))) {
            (Some(contents), Ok(header)) => Response::from_data(&contents[..]).with_header(header),
            _ => Response::from_string("not found").with_status_code(404),
        };
        // A browser that has gone away is no reason to stop.
        let _ = request.respond(response);
    }
    Ok(())
}
