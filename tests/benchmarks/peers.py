"""Times Auscult beside PyTorch, ONNX Runtime, ssqueezepy and fcwt, in one run on the same cores.

Needs the packages torch, onnx, onnxruntime, safetensors, ssqueezepy and fcwt.
Usage: peers.py BUILD_FOLDER THREADS [MODEL ...]
"""

import functools
import io
import json
import math
import os
import statistics
import subprocess
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import fcwt
import numpy as np
import onnxruntime
import ssqueezepy
import torch
from safetensors.torch import load_file

from peer_networks import Auto, Ensemble, Heart, LuNet, Lung, MaskUNet, Uformer

SECONDS = 60
ROUNDS = 7

Work = Callable[[], object]


def median_seconds(work: Work) -> float:
    """After half a second's warm-up, as in auscult-cli bench."""
    warming_s = 0.0
    while warming_s < 0.5:
        warming_s += timeit.timeit(work, number=1)
    return statistics.median(timeit.repeat(work, number=1, repeat=5))


def our_seconds(build: Path, threads: int, task: str) -> float:
    command = [f"{build}/bin/auscult-cli", "bench", "--json", "--device=cpu", f"--task={task}"]
    lines = subprocess.check_output([*command, f"--threads={threads}", f"--seconds={SECONDS}"])
    return float(json.loads(lines.splitlines()[-1])["seconds"])


def compare(build: Path, threads: int, task: str, peers: dict[str, Work]) -> None:
    """They take turns, so that a busy spell of the machine falls on all alike."""
    rounds = [
        {name: median_seconds(work) for name, work in peers.items()}
        | {"Auscult": our_seconds(build, threads, task)}
        for _ in range(ROUNDS)
    ]
    ours_s = statistics.median(times["Auscult"] for times in rounds)
    for peer in peers:
        peer_s = statistics.median(times[peer] for times in rounds)
        ratios = [times[peer] / times["Auscult"] for times in rounds]
        print(
            f"{task:16}{ours_s:7.4f} s  {peer:13}{peer_s:7.4f} s {peer_s / ours_s:5.1f} times"
            f" ({min(ratios):.1f} to {max(ratios):.1f} by round)"
        )


def in_fastest_batches(answer: Callable[[torch.Tensor], object], frames: torch.Tensor) -> Work:
    @torch.inference_mode()
    def run(batch_size: int) -> None:
        for batch in frames.split(batch_size):
            answer(batch)

    batchings = [functools.partial(run, size) for size in (1, 8, 32, len(frames))]
    return min(batchings, key=lambda work: min(median_seconds(work), median_seconds(work)))


def in_onnx_runtime(
    network: torch.nn.Module, frames: torch.Tensor, threads: int
) -> Callable[[torch.Tensor], object]:
    """With all of its graph optimisations, which are its default."""
    model = io.BytesIO()
    axes = {"frames": {0: "batch"}}
    torch.onnx.export(
        network, (frames[:1],), model, input_names=["frames"], dynamic_axes=axes, dynamo=False
    )
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    session = onnxruntime.InferenceSession(model.getvalue(), options)
    return lambda batch: session.run(None, {"frames": batch.numpy()})


def compare_networks(build: Path, threads: int, chosen: list[str]) -> None:
    torch.set_num_threads(threads)
    shipped = build / "share/auscult/models"
    width = len(load_file(shipped / "cwt-unet.safetensors")["down0.bias"])
    for model, network, frame_s, shape in (
        ("lunet", LuNet(), 0.8, [800]),
        ("uformer", Uformer(), 1, [8000]),
        ("cwt-unet", MaskUNet(width), 2.048, [64, 256]),
        ("auto", Auto(), 8, [29, 402, 81]),
        ("heart", Heart(), 6, [600, 32, 3]),
        ("lung", Ensemble(Lung(), Lung()), 14.336, [896, 48, 4]),
    ):
        if chosen and model not in chosen:
            continue
        frames = torch.randn(math.ceil(SECONDS / frame_s), *shape)
        peers = {
            "PyTorch": in_fastest_batches(network.eval(), frames),
            "ONNX Runtime": in_fastest_batches(in_onnx_runtime(network, frames, threads), frames),
        }
        compare(build, threads, f"{model}-layers", peers)


def compare_transforms(build: Path, threads: int) -> None:
    """Neither peer pads, or makes its wavelets, on the clock."""
    rate_hz, mu = 2000, 13.4
    length = 1 << math.ceil(math.log2(SECONDS * rate_hz))
    sound = np.random.default_rng(1).standard_normal(length, np.float32)
    os.environ["SSQ_PARALLEL"] = str(int(threads > 1))
    wavelet = ssqueezepy.Wavelet(("morlet", {"mu": mu, "dtype": "float32"}))
    scales = mu * rate_hz / (2 * np.pi * np.geomspace(950, 4, 64))

    morlet = fcwt.Morlet(mu / (2 * np.pi))
    fcwt_scales = fcwt.Scales(morlet, fcwt.FCWT_LOGSCALES, rate_hz, 4, 950, 64)
    transform = fcwt.FCWT(morlet, threads, False, True)
    peers: dict[str, Work] = {
        "ssqueezepy": lambda: ssqueezepy.cwt(sound, wavelet, scales, padtype=None),
        "fcwt": lambda: transform.cwt(sound, fcwt_scales, np.empty((64, length), np.complex64)),
    }
    compare(build, threads, "cwt", peers)


if __name__ == "__main__":
    compare_networks(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3:])
    if not sys.argv[3:]:
        compare_transforms(Path(sys.argv[1]), int(sys.argv[2]))
