package org.lbw.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** An editor's command handlers, each with the condition under which it is enabled. */
public final class EditorCommands {
    private final IEditorPart editor;
    private final List<Handler> handlers = new ArrayList<>();
    private final List<IHandlerActivation> inWindow = new ArrayList<>();

    EditorCommands(IEditorPart editor) {
        this.editor = editor;
    }

    /** Handles a command while the editor has the focus. */
    public void whileActive(String command, BooleanSupplier enabled, Runnable action) {
        editor.getSite().getService(IHandlerService.class).activateHandler(command, handler(enabled, action));
    }

    /** Handles a command while the editor is the front one, even from a view, unless the view has its own handler. */
    public void whileInFront(String command, BooleanSupplier enabled, Runnable action) {
        Expression inFront = new Expression() {
            @Override
            public EvaluationResult evaluate(IEvaluationContext context) {
                return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
            }

            @Override
            public void collectExpressionInfo(ExpressionInfo info) {
                info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
            }
        };
        inWindow.add(windowService().activateHandler(command, handler(enabled, action), inFront));
    }

    void refresh() {
        handlers.forEach(handler -> handler.setEnabled(null));
    }

    void dispose() {
        inWindow.forEach(activation -> activation.getHandlerService().deactivateHandler(activation));
    }

    private IHandlerService windowService() {
        return editor.getSite().getWorkbenchWindow().getService(IHandlerService.class);
    }

    private Handler handler(BooleanSupplier enabled, Runnable action) {
        Handler handler = new Handler(enabled, action);
        handlers.add(handler);
        return handler;
    }

    private static final class Handler extends AbstractHandler {
        private final BooleanSupplier enabled;
        private final Runnable action;

        Handler(BooleanSupplier enabled, Runnable action) {
            this.enabled = enabled;
            this.action = action;
        }

        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(enabled.getAsBoolean());
        }

        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            action.run();
            return null;
        }
    }
}
