package dev.binderemu.support.internal;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.ReferenceCountUtil;

/** Closes an HTTP connection that sends far ahead of its answers. Reactor Netty would queue all that it sends. */
final class PipelineLimit extends ChannelInboundHandlerAdapter {
    /** Heads, and pieces of bodies. Each has at most 8 KiB, and a request has at least two. */
    private static final int MAX_QUEUED_PARTS = 16;

    private int requestsNotBegun;
    private int queuedParts;

    @Override
    public void channelRead(ChannelHandlerContext context, Object part) {
        if (queuedParts > MAX_QUEUED_PARTS) {
            ReferenceCountUtil.release(part);
            return;
        }
        requestsNotBegun += part instanceof HttpRequest ? 1 : 0;
        context.fireChannelRead(part);
        queuedParts = requestsNotBegun > 0 ? queuedParts + 1 : 0;
        if (queuedParts > MAX_QUEUED_PARTS) {
            context.close();
        }
    }

    void requestBegun() {
        requestsNotBegun--;
    }
}
