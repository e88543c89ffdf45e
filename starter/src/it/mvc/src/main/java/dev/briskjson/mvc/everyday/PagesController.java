package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Item;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ExtendedModelMap;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Each way to a model and a view, where the view is Jackson's. */
@Controller
@RequestMapping("/pages")
class PagesController {
    @Component
    static class JsonPages implements ViewResolver, Ordered {
        @Override
        public View resolveViewName(String name, Locale locale) {
            return name.startsWith("pages/") ? JacksonLine.jsonView() : null;
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }

    @GetMapping("/void")
    void implicit(Model model) {
        model.addAttribute(Item.TEA);
    }

    @GetMapping("/name")
    String name(Model model) {
        model.addAttribute(Item.TEA);
        return "pages/item";
    }

    @GetMapping("/view")
    View view(Model model) {
        model.addAttribute(Item.TEA);
        return JacksonLine.jsonView();
    }

    @GetMapping("/model-and-view")
    ModelAndView modelAndView() {
        return new ModelAndView("pages/item", Map.of("item", Item.TEA));
    }

    @GetMapping("/fragments")
    Collection<ModelAndView> fragments() {
        return List.of(modelAndView());
    }

    @GetMapping("/model")
    Model model() {
        return new ExtendedModelMap().addAttribute(Item.TEA);
    }

    @GetMapping("/map")
    Map<String, Item> map() {
        return Map.of("item", Item.TEA);
    }

    @GetMapping("/attribute")
    @ModelAttribute("favourite")
    Item attribute() {
        return Item.TEA;
    }

    @GetMapping("/unannotated")
    Item unannotated() {
        return Item.TEA;
    }

    @GetMapping("/body")
    @ResponseBody
    Item body() {
        return Item.TEA;
    }
}
