import { Button, Dialog, Flex } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { InlineError } from './notice';
import './modal.css';

interface ModalProps {
  title: string;
  description: ReactNode;
  width?: number;
  onClose: () => void;
  children?: ReactNode;
}

/** Open for as long as it is rendered. Only Escape and its own buttons close it, so no work is lost. */
export function Modal({
  title,
  description,
  width = 480,
  onClose,
  children,
}: ModalProps): ReactNode {
  const [opener] = useState(focusToRestore);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Content
        maxWidth={`${width}px`}
        className="modal"
        onInteractOutside={(event) => event.preventDefault()}
        onCloseAutoFocus={() => opener?.focus()}
      >
        <Dialog.Title size="4" mb="1">
          {title}
        </Dialog.Title>
        <Dialog.Description size="2" color="gray" mb="4">
          {description}
        </Dialog.Description>
        {children}
      </Dialog.Content>
    </Dialog.Root>
  );
}

/** A menu's item is gone once it is chosen, so the focus returns to the menu's button. */
function focusToRestore(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  const menuButton = focused?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButton ? document.getElementById(menuButton) : focused;
}

export function ModalButtons({ children }: { children: ReactNode }): ReactNode {
  return (
    <Flex className="modal-buttons" justify="end" align="center" gap="2">
      {children}
    </Flex>
  );
}

export function CancelButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <Button type="button" variant="soft" color="gray" onClick={onClick}>
      Cancel
    </Button>
  );
}

/** A column of fields, which Enter or its last button submits. */
export function Form(props: { onSubmit: () => void; children: ReactNode }): ReactNode {
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    event.stopPropagation();
    props.onSubmit();
  }
  return (
    <Flex asChild direction="column" gap="3">
      <form onSubmit={submit}>{props.children}</form>
    </Flex>
  );
}

interface FormProps extends ModalProps {
  submit: string;
  destructive?: boolean;
  incomplete?: boolean;
  /** The dialog closes once this succeeds, and shows the error if it does not. */
  onSubmit: () => unknown;
}

export function FormModal(props: FormProps): ReactNode {
  const { submit, destructive, incomplete, onSubmit, onClose, children } = props;
  const submission = useMutation({ mutationFn: async () => await onSubmit(), onSuccess: onClose });
  return (
    <Modal {...props}>
      <Form onSubmit={() => submission.mutate()}>
        {children}
        <InlineError error={submission.error} />
        <ModalButtons>
          <CancelButton onClick={onClose} />
          <Button
            color={destructive ? 'red' : undefined}
            variant={destructive ? 'soft' : 'solid'}
            highContrast={destructive}
            disabled={incomplete}
            loading={submission.isPending}
          >
            {submit}
          </Button>
        </ModalButtons>
      </Form>
    </Modal>
  );
}
