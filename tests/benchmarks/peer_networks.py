"""The shipped networks in eager PyTorch, as one would write them from the papers."""

import torch
from torch import Tensor, nn
from torch.nn import functional


def long_convolution(inputs: int, outputs: int, stride: int = 1) -> nn.Conv1d:
    return nn.Conv1d(inputs, outputs, 31, stride, padding=15)


def upsampled(x: Tensor) -> Tensor:
    return functional.interpolate(x, scale_factor=2)


class LuNet(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        down = [1, 16, 32, 32, 64, 64]
        self.encoders = nn.ModuleList(
            long_convolution(down[i], down[i + 1], 2 if i else 1) for i in range(5)
        )
        self.skips = nn.ModuleList(
            nn.LSTM(width, width // 2, bidirectional=True, batch_first=True) for width in down[1:]
        )
        self.bottleneck = long_convolution(64, 128, 2)
        up = [(128, 64), (128, 64), (128, 32), (64, 32), (64, 32)]
        self.decoders = nn.ModuleList(long_convolution(*widths) for widths in up)
        self.output = long_convolution(48, 1)

    def forward(self, frames: Tensor) -> Tensor:
        x, skipped = frames[:, None], []
        for encoder, lstm in zip(self.encoders, self.skips, strict=True):
            x = encoder(x).relu()
            skipped.append(lstm(x.transpose(1, 2))[0].transpose(1, 2))
        x = self.bottleneck(x).relu()
        for decoder in self.decoders:
            x = torch.cat([upsampled(decoder(x).relu()), skipped.pop()], 1)
        return torch.tanh(self.output(x)[:, 0])


class Uformer(nn.Module):
    def __init__(self) -> None:
        super().__init__()

        def layer(inputs: int, outputs: int, stride: int) -> nn.Sequential:
            convolution = long_convolution(inputs, outputs, stride)
            return nn.Sequential(convolution, nn.ReLU(), nn.BatchNorm1d(outputs))

        down = [1, 16, 32, 32, 64, 64, 128]
        self.encoders = nn.ModuleList(layer(down[i], down[i + 1], 2) for i in range(6))
        self.project, self.merge = nn.Linear(128, 600), nn.Linear(200, 128)
        self.feed_forward = nn.Sequential(nn.Linear(128, 128), nn.ReLU(), nn.Linear(128, 128))
        self.first_norm, self.second_norm = nn.LayerNorm(128), nn.LayerNorm(128)
        up = [(192, 64), (128, 32), (64, 32), (64, 32)]
        self.decoders = nn.ModuleList(layer(*widths, 1) for widths in up)
        self.output = long_convolution(48, 1)

    def forward(self, frames: Tensor) -> Tensor:
        skipped = [frames[:, None]]
        for encoder in self.encoders:
            skipped.append(encoder(skipped[-1]))
        x = skipped.pop().transpose(1, 2)
        heads = self.project(x).unflatten(2, (3, 8, 25)).permute(2, 0, 3, 1, 4)
        attended = functional.scaled_dot_product_attention(heads[0], heads[1], heads[2])
        x = self.first_norm(x + self.merge(attended.transpose(1, 2).flatten(2)))
        x = self.second_norm(x + self.feed_forward(x)).transpose(1, 2)
        for decoder in self.decoders:
            x = decoder(torch.cat([upsampled(x), skipped.pop()], 1))
        x = upsampled(torch.cat([upsampled(x), skipped.pop()], 1))
        return torch.tanh(self.output(x)[:, 0])


class MaskUNet(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        widths = [1] + [width << level for level in range(6)]
        self.downs = nn.ModuleList(nn.Conv2d(widths[i], widths[i + 1], 5, 2, 2) for i in range(6))
        self.ups = nn.ModuleList(
            nn.ConvTranspose2d(widths[i] * (1 if i == 6 else 2), widths[i - 1], 5, 2, 2, 1)
            for i in range(6, 0, -1)
        )
        self.output = nn.Conv2d(1, 1, 4, padding=3, dilation=2)

    def forward(self, tiles: Tensor) -> Tensor:
        skipped = [tiles[:, None]]
        for down in self.downs:
            skipped.append(functional.leaky_relu(down(skipped[-1]), 0.2))
        x = skipped.pop()
        for up in self.ups:
            x = functional.leaky_relu(up(x), 0.2)
            if len(skipped) > 1:
                x = torch.cat([x, skipped.pop()], 1)
        return torch.sigmoid(self.output(x)[:, 0])
