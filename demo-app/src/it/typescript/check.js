// Starts the packaged demo on loopback. Its real answers have to be valid under its OpenAPI document, and to compile against the
// TypeScript that is generated from that.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import openapiTS, { astToString } from "openapi-typescript";

const target = new URL("../../../target/", import.meta.url).pathname;
const jar = target + readdirSync(target).find((name) => name.endsWith("-executable.jar"));
const flags = ["-XX:TieredStopAtLevel=1", "-jar", jar, "--server.address=127.0.0.1", "--server.port=0"];
const demo = spawn("java", flags, { stdio: ["ignore", "pipe", "inherit"] });

async function port() {
  for await (const line of createInterface({ input: demo.stdout })) {
    const started = /Tomcat started on port (\d+)/.exec(line);
    if (started) {
      return started[1];
    }
  }
  throw new Error("the demo did not start");
}

try {
  const base = `http://127.0.0.1:${await port()}`;
  demo.stdout.resume();
  const document = await (await fetch(`${base}/v3/api-docs`)).json();
  const ajv = addFormats(new Ajv({ strict: false })).addSchema(document, "api");
  const lines = ['import type { paths } from "./api.js";'];

  // Checks a value against the schema at a place in the document, and declares it with the type at the same place.
  function hold(value, steps, typeSteps) {
    const pointer = [...steps, "schema"].map((step) => encodeURIComponent(step.replaceAll("/", "~1"))).join("/");
    const validate = ajv.compile({ $ref: `api#/paths/${pointer}` });
    assert.ok(validate(value), `${steps.join(" ")}: ${ajv.errorsText(validate.errors)} in ${JSON.stringify(value)}`);
    const type = `paths${typeSteps.map((step) => `[${JSON.stringify(step)}]`).join("")}`;
    lines.push(`export const value${lines.length}: ${type} = ${JSON.stringify(value)};`);
    return { validate, type };
  }

  async function exchange(method, path, url, body) {
    if (body) {
      const steps = [path, method, "requestBody", "content", "application/json"];
      hold(body, steps, steps);
    }
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(base + url, { method: method.toUpperCase(), headers, body: body && JSON.stringify(body) });
    assert.ok(response.ok, `${method} ${url}: ${response.status}`);
    const answer = await response.json();
    const [mediaType] = Object.keys(document.paths[path][method].responses[200].content);
    const steps = [path, method, "responses", "200", "content", mediaType];
    return { answer, ...hold(answer, steps, steps) };
  }

  const order = { customer: "buyer@example.com", lines: [{ sku: "TEA-1", quantity: 2, unitPrice: "4.50" }] };
  const card = { method: "card", token: "tok_1", lastDigits: "4242" };
  const transfer = { method: "bank-transfer", iban: "DE89370400440532013000" };
  const placed = await exchange("post", "/orders", "/orders", { ...order, payment: card, note: "ring twice" });
  await exchange("post", "/orders", "/orders", { ...order, payment: transfer });
  await exchange("patch", "/orders/{id}", `/orders/${placed.answer.id}`, { status: "in-transit", note: null });
  await exchange("get", "/orders/{id}", `/orders/${placed.answer.id}`);
  await exchange("get", "/orders/{id}/for-warehouse", `/orders/${placed.answer.id}/for-warehouse`);
  await exchange("get", "/orders", "/orders");
  await exchange("get", "/orders/export", "/orders/export");

  // Neither check may pass whatever it is given.
  for (const damage of [{ status: "IN_TRANSIT" }, { total: 9 }, { payment: { method: "card", iban: transfer.iban } }]) {
    const damaged = { ...placed.answer, ...damage };
    assert.ok(!placed.validate(damaged), `valid: ${JSON.stringify(damage)}`);
    lines.push("// @ts-expect-error", `export const value${lines.length}: ${placed.type} = ${JSON.stringify(damaged)};`);
  }

  const folder = `${target}typescript/`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}api.ts`, astToString(await openapiTS(document)));
  writeFileSync(`${folder}answers.ts`, lines.join("\n"));
  const tsc = new URL("node_modules/typescript/bin/tsc", import.meta.url).pathname;
  execFileSync("node", [tsc, "--strict", "--noEmit", "--skipLibCheck", "--lib", "es2022", `${folder}answers.ts`], { stdio: "inherit" });
  console.log("The demo's answers fit its document and the generated TypeScript.");
} finally {
  demo.kill();
}
