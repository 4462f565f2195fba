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


def stem(planes: int, *layers: tuple[int, int, int]) -> nn.Sequential:
    """Each layer is its channels, and its strides in time and in frequency."""
    modules: list[nn.Module] = []
    for channels, time, band in layers:
        convolution = nn.Conv2d(planes, channels, 3, (time, band), 1, bias=False)
        modules += [convolution, nn.BatchNorm2d(channels), nn.ReLU()]
        planes = channels
    return nn.Sequential(*modules)


class Follower(nn.Module):
    """The recurrent part that the heart and lung networks share."""

    def __init__(self) -> None:
        super().__init__()
        self.first_norm, self.second_norm = nn.LayerNorm(128), nn.LayerNorm(128)
        self.first, self.second = (
            nn.LSTM(128, 64, bidirectional=True, batch_first=True) for _ in range(2)
        )
        self.context_in, self.context_out = nn.Linear(128, 64), nn.Linear(64, 128)

    def forward(self, moments: Tensor) -> Tensor:
        x = self.first_norm(moments)
        x = x + self.first(x)[0]
        x = x + self.context_out(self.context_in(x).relu().mean(1, keepdim=True))
        return torch.add(x, self.second(self.second_norm(x))[0])


class Heart(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = stem(3, (16, 1, 2), (32, 1, 2), (32, 1, 2))
        self.pair, self.follow = nn.Linear(256, 128), Follower()
        self.near, self.far, self.out = nn.Linear(128, 64), nn.Linear(128, 128), nn.Linear(64, 13)

    def forward(self, images: Tensor) -> Tensor:
        steps = images.shape[1]
        near = self.stem(images.permute(0, 3, 1, 2)).permute(0, 2, 3, 1).flatten(2)
        far = self.follow(self.pair(near.reshape(-1, steps // 2, 256)))
        hidden = self.near(near) + self.far(far).reshape(-1, steps, 64)
        return torch.transpose(self.out(hidden.relu()), 1, 2)


class Lung(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = stem(4, (16, 1, 2), (32, 2, 2), (32, 1, 2), (48, 2, 1))
        self.join, self.follow = nn.Linear(7 * 48, 128), Follower()
        self.near, self.far, self.out = nn.Linear(128, 64), nn.Linear(128, 64), nn.Linear(64, 14)

    def forward(self, images: Tensor) -> Tensor:
        maps = self.stem(images.permute(0, 3, 1, 2)).permute(0, 2, 3, 1)
        near = self.join(torch.cat([maps.flatten(2), maps.amax(2)], 2))
        hidden = self.near(near) + self.far(self.follow(near))
        return torch.transpose(self.out(hidden.relu()), 1, 2)


class Ensemble(nn.ModuleList):
    def __init__(self, *members: nn.Module) -> None:
        super().__init__(members)

    def forward(self, images: Tensor) -> Tensor:
        return torch.stack([member(images) for member in self]).mean(0)


def standardised(x: Tensor) -> Tensor:
    return functional.layer_norm(x, [128])


def scan(gates: Tensor, values: Tensor) -> Tensor:
    """A gated running mean along the first axis, in a logarithmic number of rounds.

    ONNX has no such operator, and a loop over the steps would be unfair to it.
    """
    keeps, states, reach = 1 - gates, gates * values, 1
    while reach < gates.shape[0]:
        states = torch.cat([states[:reach], states[reach:] + keeps[reach:] * states[:-reach]])
        keeps = torch.cat([keeps[:reach], keeps[reach:] * keeps[:-reach]])
        reach *= 2
    return states


class ScanBlock(nn.Module):
    def __init__(self, attends: bool) -> None:
        super().__init__()
        self.gates, self.values = nn.Linear(128, 128), nn.Linear(128, 128)
        self.mix, self.merge = nn.Linear(256, 256), nn.Linear(256, 128)
        self.attends, self.project, self.gather = attends, nn.Linear(128, 192), nn.Linear(64, 128)

    def forward(self, x: Tensor) -> Tensor:
        now = standardised(x)
        gates, values = self.gates(now).sigmoid().chunk(2, 2), self.values(now).chunk(2, 2)
        back = scan(gates[1].flip(0), values[1].flip(0)).flip(0)
        x = x + self.merge(self.mix(torch.cat([scan(gates[0], values[0]), back, now], 2)).relu())
        if self.attends:
            heads = self.project(standardised(x)).reshape(x.shape[0], -1, 3, 2, 32)
            attended = functional.scaled_dot_product_attention(*heads.permute(2, 1, 3, 0, 4))
            x = x + self.gather(attended.permute(2, 0, 1, 3).flatten(2))
        return x


class Auto(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.embed = nn.Linear(5 * 81 + 6 * 20 + 2, 128)
        self.blocks = nn.Sequential(*(ScanBlock(attends=i % 2 == 1) for i in range(4)))
        self.verdict = nn.Linear(128, 6 * 81)
        self.hidden, self.weigh = nn.Conv2d(13 + 6 + 4, 24, 1), nn.Conv2d(24, 12, 1)

    def forward(self, planes: Tensor) -> Tensor:
        cues, real, imaginary, context = planes.split([13, 6, 6, 4], 1)
        seen = [cues[:, :3], cues[:, 3:9, :, :20], context[:, :2], context[:, 2:, :, :1]]
        x = self.embed(torch.cat([part.permute(2, 0, 1, 3).flatten(2) for part in seen], 2))
        verdicts = self.verdict(standardised(self.blocks(x))).reshape(x.shape[0], -1, 6, 81)
        cells = torch.cat([cues, verdicts.permute(1, 2, 0, 3), context], 1)
        gain, hum, a, b = self.weigh(self.hidden(cells).relu()).split([1, 1, 5, 5], 1)
        gain, hum = (2 * gain).sigmoid(), (2 * hum - 2).sigmoid()
        near_real, near_imaginary = real[:, :5], imaginary[:, :5]
        mixed = [a * near_real - b * near_imaginary, a * near_imaginary + b * near_real]
        parts = [
            gain * (taps[:, :1] - hum * taps[:, 5:] + (4 - 4 * gain) * terms.sum(1, keepdim=True))
            for taps, terms in zip((real, imaginary), mixed, strict=True)
        ]
        return torch.cat(parts, 1)
