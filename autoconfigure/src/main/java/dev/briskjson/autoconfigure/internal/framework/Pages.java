package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.stream.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;

/** Spring Data's pages, with the members that Jackson finds in them. An application's subclasses stay Jackson's. */
public final class Pages implements FrameworkTypes {

    private static final Set<Class<?>> INTERFACES = Set.of(Page.class, Slice.class, Pageable.class);

    private final boolean viaDto;
    private final Map<Class<?>, UnaryOperator<Object>> forms;

    record SortForm(boolean empty, boolean sorted, boolean unsorted) {}

    record RequestForm(long offset, int pageNumber, int pageSize, boolean paged, Sort sort, boolean unpaged) {}

    record SliceForm(
            List<?> content,
            boolean empty,
            boolean first,
            boolean last,
            int number,
            int numberOfElements,
            Pageable pageable,
            int size,
            Sort sort) {}

    record PageForm(@JsonFlatten SliceForm slice, long totalElements, int totalPages) {}

    record ModelForm(List<?> content, @Nullable Position page) {}

    record Position(long size, long number, long totalElements, long totalPages) {}

    /** Under {@code viaDto}, Spring Data's serialization mode, a page is written as a {@link PagedModel}. */
    public Pages(boolean viaDto) {
        this.viaDto = viaDto;
        forms = Map.of(
                PageImpl.class,
                page -> viaDto ? model(new PagedModel<>((Page<?>) page)) : page((Page<?>) page),
                SliceImpl.class,
                slice -> slice((Slice<?>) slice),
                PagedModel.class,
                model -> model((PagedModel<?>) model),
                PageRequest.class,
                request -> request((Pageable) request),
                Pageable.unpaged().getClass(),
                unpaged -> "INSTANCE",
                Sort.class,
                sort -> sort((Sort) sort));
    }

    @Override
    public List<Class<?>> family() {
        // Under VIA_DTO, the mixin on PageImpl is Spring Data's own.
        return List.of(
                Page.class,
                viaDto ? Page.class : PageImpl.class,
                Slice.class,
                SliceImpl.class,
                PagedModel.class,
                Pageable.class,
                PageRequest.class,
                Sort.class);
    }

    @Override
    public @Nullable Writing writing(Class<?> type) {
        return INTERFACES.contains(type) || forms.containsKey(type) ? new Writing(List.of(), this::write) : null;
    }

    private void write(JsonWriter writer, Object value) {
        UnaryOperator<Object> form = forms.get(value.getClass());
        Object written = form != null ? form.apply(value) : value;
        writer.writeValue(written, written.getClass());
    }

    private static PageForm page(Page<?> page) {
        return new PageForm(slice(page), page.getTotalElements(), page.getTotalPages());
    }

    private static SliceForm slice(Slice<?> slice) {
        return new SliceForm(
                slice.getContent(),
                slice.isEmpty(),
                slice.isFirst(),
                slice.isLast(),
                slice.getNumber(),
                slice.getNumberOfElements(),
                slice.getPageable(),
                slice.getSize(),
                slice.getSort());
    }

    private static ModelForm model(PagedModel<?> model) {
        PagedModel.PageMetadata page = model.getMetadata();
        return new ModelForm(
                model.getContent(),
                page == null
                        ? null
                        : new Position(page.size(), page.number(), page.totalElements(), page.totalPages()));
    }

    private static RequestForm request(Pageable request) {
        return new RequestForm(
                request.getOffset(),
                request.getPageNumber(),
                request.getPageSize(),
                request.isPaged(),
                request.getSort(),
                request.isUnpaged());
    }

    private static SortForm sort(Sort sort) {
        return new SortForm(sort.isEmpty(), sort.isSorted(), sort.isUnsorted());
    }
}
