"""Times Auscult beside PyTorch, ONNX Runtime, ssqueezepy and fcwt, in one run on the same cores.

Needs the packages torch, onnx, onnxruntime, safetensors, ssqueezepy and fcwt.
Usage: peers.py BUILD_FOLDER THREADS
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

from peer_networks import LuNet, MaskUNet, Uformer

SECONDS = 60


def median_seconds(work: Callable[[], object]) -> float:
    """After half a second's warm-up, as in auscult-cli bench."""
    warming_s = 0.0
    while warming_s < 0.5:
        warming_s += timeit.timeit(work, number=1)
    return statistics.median(timeit.repeat(work, number=1, repeat=5))


def compare(build: Path, threads: int, task: str, peers_s: dict[str, float]) -> None:
    command = [f"{build}/bin/auscult-cli", "bench", "--json", "--device=cpu", f"--task={task}"]
    lines = subprocess.check_output([*command, f"--threads={threads}", f"--seconds={SECONDS}"])
    ours_s = json.loads(lines.splitlines()[-1])["seconds"]
    for peer, peer_s in peers_s.items():
        print(f"{task:16}{ours_s:7.3f} s  {peer:13}{peer_s:7.3f} s {peer_s / ours_s:5.1f} times")


@torch.inference_mode()
def fastest_batching_seconds(
    answer: Callable[[torch.Tensor], object], frames: torch.Tensor
) -> float:
    def run(batch_size: int) -> None:
        for batch in frames.split(batch_size):
            answer(batch)

    return min(median_seconds(functools.partial(run, size)) for size in (1, 8, 32, len(frames)))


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


def compare_networks(build: Path, threads: int) -> None:
    torch.set_num_threads(threads)
    shipped = build / "share/auscult/models"
    width = len(load_file(shipped / "cwt-unet.safetensors")["down0.bias"])
    for model, network, frame_s, shape in (
        ("lunet", LuNet(), 0.8, [800]),
        ("uformer", Uformer(), 1, [8000]),
        ("cwt-unet", MaskUNet(width), 2.048, [64, 256]),
    ):
        frames = torch.randn(math.ceil(SECONDS / frame_s), *shape)
        peers = {
            "PyTorch": network.eval(),
            "ONNX Runtime": in_onnx_runtime(network, frames, threads),
        }
        peers_s = {name: fastest_batching_seconds(peer, frames) for name, peer in peers.items()}
        del peers  # ONNX Runtime's threads spin while they wait
        compare(build, threads, f"{model}-layers", peers_s)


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
    peers: dict[str, Callable[[], object]] = {
        "ssqueezepy": lambda: ssqueezepy.cwt(sound, wavelet, scales, padtype=None),
        "fcwt": lambda: transform.cwt(sound, fcwt_scales, np.empty((64, length), np.complex64)),
    }
    compare(build, threads, "cwt", {name: median_seconds(work) for name, work in peers.items()})


if __name__ == "__main__":
    for comparison in (compare_networks, compare_transforms):
        comparison(Path(sys.argv[1]), int(sys.argv[2]))
