package dev.briskjson.mvc.problems;

import dev.briskjson.mvc.model.PaintEndpoint;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Leaves its errors to Boot's own handler. */
@RestController
@RequestMapping("/paint")
public class PaintApi extends PaintEndpoint {}
